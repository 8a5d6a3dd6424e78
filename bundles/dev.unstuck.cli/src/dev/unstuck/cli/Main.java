package dev.unstuck.cli;

import dev.unstuck.cli.command.UnstuckCommand;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Runs one command and exits with its status. */
public final class Main {
    /** Deeply nested expressions are walked recursively; the language's limits keep them well inside this. */
    private static final long STACK_BYTES = 256L << 20;

    private static final int TERMINATED = 143;

    private Main() {}

    public static void main(String[] arguments) {
        followStartScript();
        PrintWriter out = utf8(FileDescriptor.out);
        PrintWriter err = utf8(FileDescriptor.err);
        Runnable command = () -> System.exit(UnstuckCommand.run(out, err, arguments));
        new Thread(null, command, "unstuck", STACK_BYTES).start();
    }

    /** The start script waits for us where it may have to start us again. If it is killed, we must not live on. */
    private static void followStartScript() {
        Long script = Long.getLong("unstuck.script");
        if (script != null) {
            ProcessHandle.of(script).ifPresent(handle -> handle.onExit().thenRun(() -> System.exit(TERMINATED)));
        }
    }

    /** Scripts read the output, so its encoding does not follow the locale. */
    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
    }
}
