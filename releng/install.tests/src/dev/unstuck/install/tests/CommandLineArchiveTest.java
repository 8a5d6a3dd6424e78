package dev.unstuck.install.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command-line archive, unpacked elsewhere. */
class CommandLineArchiveTest {
    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException, InterruptedException {
        Program.run(
                0, folder, "unzip", "-q", Program.CHECKOUT.resolve("bundles/dev.unstuck.cli/target/unstuck-cli.zip"));
    }

    @Test
    void aCrashOfTheJvmCostsNoResult() throws IOException, InterruptedException {
        try (Program program =
                Program.start(folder, "unstuck-cli/unstuck", "verify", "--format", "json", "unstuck-cli/examples")) {
            Program.run(0, folder, "sh", "-c", "kill -ABRT " + jvmOf(program).pid());
            String json = program.finish(1);
            assertTrue(json.startsWith("{") && json.contains("inferred invariant"), json);
            assertTrue(program.said().contains("the solver crashed"), program.said());
        }
    }

    private static ProcessHandle jvmOf(Program program) throws InterruptedException {
        while (!program.process().waitFor(10, TimeUnit.MILLISECONDS)) {
            Optional<ProcessHandle> jvm = program.process()
                    .children()
                    .filter(child -> child.info().commandLine().orElse("").contains("-Dunstuck.script"))
                    .findAny();
            if (jvm.isPresent()) {
                return jvm.get();
            }
        }
        return fail("It ended before its JVM was seen.");
    }

    @Test
    void provesRefutesAndDrawsThroughALinkAlsoAfterAMove() throws IOException, InterruptedException {
        String proof = Program.run(0, folder, "unstuck-cli/unstuck", "verify", "unstuck-cli/examples/gas-analysis");
        assertTrue(proof.contains("2 proved"), proof);

        Path moved = Files.move(folder.resolve("unstuck-cli"), folder.resolve("mes modèles"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), moved.resolve("unstuck"));
        String json = Program.run(1, folder, link, "verify", "--format", "json", "mes modèles/examples/guard-gap");
        assertTrue(
                json.startsWith("{") && json.contains("\"file\": \"mes modèles/examples/guard-gap/Thermostat.rct\""),
                json);
        assertTrue(
                Program.run(0, moved, link, "diagram", "examples/nested-states").contains("Cruising"));
    }
}
