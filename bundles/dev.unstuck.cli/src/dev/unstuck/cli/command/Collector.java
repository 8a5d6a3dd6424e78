package dev.unstuck.cli.command;

import dev.unstuck.cli.report.Report;
import dev.unstuck.language.project.Diagnostic;
import dev.unstuck.language.project.Input;
import dev.unstuck.verify.api.Listener;
import dev.unstuck.verify.api.Plan;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Task;

/** Follows the verification of one PATH, and passes what it hears to the report and the progress line. */
final class Collector implements Listener {
    private final String path;
    private final Input input;
    private final Report report;
    private final Progress progress;
    private final String nothingFound;
    private int planned;
    private int started;

    Collector(String path, Input input, Report report, Progress progress, String nothingFound) {
        this.path = path;
        this.input = input;
        this.report = report;
        this.progress = progress;
        this.nothingFound = nothingFound;
    }

    @Override
    public void planned(Plan plan) {
        planned = plan.tasks().size();
        plan.complaints().forEach(complaint -> report.error(path, Report.MISUSED, complaint));
        if (!plan.withheld().isEmpty()) {
            // The cause may lie in another file of the project than the one that was asked about.
            plan.diagnostics().stream().filter(Diagnostic::isError).forEach(report::add);
            plan.withheld().forEach(report::withhold);
        } else if (planned == 0
                && plan.complaints().isEmpty()
                && input.project().diagnostics().stream().noneMatch(Diagnostic::isError)) {
            report.warning(path, Report.NOTHING, nothingFound);
        }
    }

    @Override
    public void started(Task task) {
        started++;
        progress.begin("[" + started + "/" + planned + "] " + (task.isClaim() ? task.assertion() : task.component()));
    }

    @Override
    public void finished(Result result) {
        progress.end();
        report.add(result);
    }
}
