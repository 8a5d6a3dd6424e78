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

/** Each option reaches the verifier. */
class OptionsTest {
    @TempDir
    Path folder;

    @Test
    void componentSelectsOne() throws IOException {
        Path file = Models.write(folder, "M.rct", "package p\n" + Models.proved("Good") + Models.violated("Bad"));
        Run run = Run.of("verify", file, "--component", "Good", "--format", "json");
        assertEquals(List.of("p::Good"), run.each("results", "component"));
        assertEquals(0, run.status());
        assertEquals(2, Run.of("verify", file, "--component", "Ugly").status());
        assertEquals(2, Run.of("semantics", file, "--component", "Ugly").status());
    }

    @Test
    void setFixesAConstant() throws IOException {
        Path file = Models.write(folder, "M.rct", Models.loop("M", "limit > 0"));
        assertEquals(1, Run.of("verify", file).status());
        assertEquals(0, Run.of("verify", file, "--set", "limit=3").status());
        assertEquals(2, Run.of("verify", file, "--set", "limit=true").status());
        assertEquals(2, Run.of("verify", file, "--set", "limti=3").status());
    }

    @Test
    void propertyMayBeRepeated() throws IOException {
        Path file = Models.write(folder, "M.rct", Models.proved("M"));
        Run run = Run.of("verify", "--property", "reachable", "--property", "terminates", "--format", "json", file);
        assertEquals(List.of("reachable", "terminates"), run.each("results", "property"));
        assertEquals(List.of("proved", "violated"), run.each("results", "verdict"));
    }

    @Test
    void outputTakesThePlaceOfStandardOutput() throws IOException {
        Path report = folder.resolve("report.txt");
        Run run = Run.of("check", Models.write(folder, "M.rct", Models.proved("M")), "-o", report);
        assertEquals("", run.out());
        assertEquals("No errors in 1 file.", Files.readString(report).strip());
    }

    @Test
    void obligationsFollowTheProgram() {
        Path file = Models.EXAMPLES.resolve("gas-analysis/GasAnalysis.stm");
        String program = Run.of("semantics", file).out();
        String both = Run.of("semantics", file, "--obligations").out();
        assertFalse(program.contains("18 obligations"), program);
        assertTrue(both.contains("18 obligations"), both);
    }

    @Test
    void diagramDrawsTheChosenComponent() {
        Run run = Run.of("diagram", Models.EXAMPLES.resolve("rendezvous"), "--component", "Belt");
        assertEquals(0, run.status());
        assertTrue(
                run.out().contains("<svg")
                        && run.out().contains("Feeding")
                        && !run.out().contains("Picking"),
                run.out());
    }
}
