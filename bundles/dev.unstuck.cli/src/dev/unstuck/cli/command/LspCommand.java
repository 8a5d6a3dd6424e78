package dev.unstuck.cli.command;

import dev.unstuck.cli.lsp.Connection;
import dev.unstuck.verify.worker.WorkerVerifier;
import java.io.PrintStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code unstuck lsp}. As the protocol asks, the status is 1 if the client leaves without a shutdown request. */
@Command(name = "lsp", description = "Serve an editor by the Language Server Protocol, with verdicts as diagnostics.")
final class LspCommand implements Callable<Integer> {
    @Mixin
    private TimeLimit timeLimit;

    @Option(
            names = "--stdio",
            description = "Use standard input and output, as is the default. Some editors pass this.")
    void useStandardStreams(boolean given) {
        // There is no other transport
    }

    @Override
    public Integer call() {
        // Whatever a library prints must not get into the protocol's stream
        PrintStream protocol = System.out;
        System.setOut(System.err);
        try (WorkerVerifier verifier = new WorkerVerifier()) {
            return Connection.serve(System.in, protocol, verifier, timeLimit.value()) ? 0 : 1;
        }
    }
}
