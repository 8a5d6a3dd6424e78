package dev.unstuck.cli.command;

import dev.unstuck.cli.report.Report;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Command;

/** {@code unstuck check}. */
@Command(name = "check", description = "Check syntax, names, types and well-formedness. Calls no solver.")
final class CheckCommand extends ReportingCommand {
    @Override
    void examine(Inputs inputs, Report report, PrintWriter err) throws IOException {
        inputs.forEach((path, input) -> {});
    }
}
