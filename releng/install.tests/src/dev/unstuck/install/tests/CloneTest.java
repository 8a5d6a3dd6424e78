package dev.unstuck.install.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a fresh clone of the last commit. */
class CloneTest {
    @TempDir
    Path folder;

    @Test
    void buildsOnceForTwoCallersAndThenOnlyWhenStale() throws IOException, InterruptedException {
        Path clone = folder.resolve("a cloné");
        assumeTrue(Files.exists(Program.CHECKOUT.resolve(".git")), "These sources are not a git checkout.");
        Program.run(0, folder, "git", "clone", "--quiet", "file://" + Program.CHECKOUT, clone);
        Object[] verify = {clone.resolve("unstuck"), "verify", "--format", "json", "a cloné/examples/invariant"};
        try (Program first = Program.start(folder, verify);
                Program second = Program.start(folder, verify)) {
            for (Program caller : List.of(first, second)) {
                String json = caller.finish(0);
                assertTrue(json.startsWith("{") && json.contains("\"verdict\": \"proved\""), json);
            }
            assertNotEquals(
                    first.said().contains("building (cli)"), second.said().contains("building (cli)"));
        }
        try (Program third = Program.start(folder, verify)) {
            third.finish(0);
            assertEquals("", Files.readString(third.err()));
        }

        Files.writeString(clone.resolve("pom.xml"), "half-typed");
        try (Program stale = Program.start(folder, verify)) {
            assertEquals("", stale.finish(2));
            assertTrue(stale.said().contains("the build failed"), stale.said());
        }
    }
}
