package dev.unstuck.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Help, and the answers to wrong use. */
class UsageTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"check", "verify", "assert", "semantics", "diagram"})
    void eachCommandHasHelp(String command) {
        Run run = Run.of(command, "--help");
        assertEquals(0, run.status());
        assertTrue(run.out().startsWith("Usage: unstuck " + command), run.out());
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        String version = Run.of("--version").out().strip().replace("unstuck ", "");
        assertTrue(
                Files.readString(Path.of("..", "..", "pom.xml")).contains("<version>" + version + "-SNAPSHOT<"),
                version);
    }

    @ParameterizedTest
    @CsvSource({
        "verify, PATH",
        "verfy x, verify",
        "verify x --format yaml, SARIF",
        "verify x --timeout 0, positive number",
        "verify x --timeout NaN, positive number",
        "verify x --property lively, well-defined",
        "verify x --set limit, NAME=VALUE",
        "assert x --property reachable, --property"
    })
    void wrongUseSaysWhatIsExpected(String arguments, String hint) {
        Run run = Run.of((Object[]) arguments.split(" "));
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertTrue(run.err().contains(hint), run.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "verify", "assert", "semantics", "diagram"})
    void badFilesGetAMessageThatNamesThem(String command) throws IOException {
        List<Path> files = List.of(
                folder.resolve("Missing.rct"),
                Files.write(
                        Files.createDirectory(folder.resolve("binary")).resolve("M.rct"),
                        new byte[] {0x7f, 'E', 'L', 'F', 2, 1, 0, 0, 0, 3, -1}),
                Models.write(folder, "half/M.rct", "stm M { state S { entry"),
                Models.write(folder, "other/notes.txt", "stm"));
        for (Path file : files) {
            Run run = Run.of(command, file);
            String said = run.out() + run.err();
            assertEquals(2, run.status(), said);
            assertTrue(said.contains(file + ":"), said);
            assertFalse(said.contains("Exception"), said);
            assertFalse(said.contains("ELF"), said);
        }
    }

    @Test
    void outputNeverReplacesAModel() throws IOException {
        Path model = Models.write(folder, "M.rct", Models.proved("M"));
        assertEquals(2, Run.of("verify", "--output", model, folder).status());
        assertEquals(Models.proved("M"), Files.readString(model));
    }
}
