package dev.unstuck.cli.report;

import dev.unstuck.language.project.Diagnostic;
import dev.unstuck.language.project.Input;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Task;
import java.io.IOException;

/** Writes a report in one format: item by item as the run goes, or all at its end. */
public interface ReportWriter {
    /** A PATH has been loaded. What follows is about it, until the next one. */
    default void read(Input input) {}

    default void found(Diagnostic diagnostic) {}

    default void withheld(Task task) {}

    default void decided(Result result) {}

    void finish(Report report) throws IOException;
}
