package dev.unstuck.cli.command;

import dev.unstuck.cli.report.Report;
import dev.unstuck.language.project.Input;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The PATH arguments. They are loaded one at a time, so that a long list needs no more memory than its largest. */
record Inputs(List<String> paths, Report report) {
    /** Reports the diagnostics of each PATH and, if it can be read at all, hands it on. */
    void forEach(Action action) throws IOException {
        for (String path : paths) {
            Optional<Input> input = load(path);
            if (input.isPresent()) {
                action.accept(path, input.get());
            }
        }
    }

    private Optional<Input> load(String path) {
        try {
            if (path.isEmpty()) {
                throw new IOException("an empty PATH names no file or folder");
            }
            Input input = Input.of(Path.of(path));
            report.read(input);
            return Optional.of(input);
        } catch (IOException | InvalidPathException failure) {
            report.error(path, Report.UNREADABLE, Failures.describe(failure));
            return Optional.empty();
        }
    }

    /** What a command does with one PATH. */
    interface Action {
        void accept(String path, Input input) throws IOException;
    }
}
