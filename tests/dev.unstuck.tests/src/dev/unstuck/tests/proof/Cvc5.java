package dev.unstuck.tests.proof;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The second solver, which shares no code with Z3. */
public final class Cvc5 {

    private Cvc5() {}

    /** All that it prints for a script, such as {@code unsat}. */
    public static String answer(Path script) throws IOException, InterruptedException {
        Process solver = new ProcessBuilder("cvc5", "--tlimit=300000", script.toString())
                .redirectErrorStream(true)
                .start();
        try (InputStream answer = solver.getInputStream()) {
            return new String(answer.readAllBytes(), StandardCharsets.UTF_8).strip();
        } finally {
            solver.waitFor();
        }
    }
}
