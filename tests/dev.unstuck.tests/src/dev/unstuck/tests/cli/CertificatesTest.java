package dev.unstuck.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.unstuck.tests.proof.Cvc5;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A second solver, cvc5, accepts the examples' certificates, and refuses one that has been tampered with. */
class CertificatesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"verify", "assert"})
    void everyProofOfTheExamplesIsConfirmed(String command) throws IOException, InterruptedException {
        List<JsonObject> proofs = Run.of(
                        command, Models.EXAMPLES, "--certificate", folder, "--format", "json", "--timeout", "300")
                .all("results")
                .stream()
                .filter(result -> "proved".equals(result.get("verdict").getAsString()))
                .toList();
        proofs.forEach(proof -> assertTrue(proof.has("certificate") || proof.has("noCertificate"), proof.toString()));
        assertFalse(queries().isEmpty());
        for (Path query : queries()) {
            assertEquals("unsat", Cvc5.answer(query), query.toString());
        }
    }

    @Test
    void aTamperedCertificateIsRefused() throws IOException, InterruptedException {
        assertEquals(
                0,
                Run.of("verify", Models.EXAMPLES.resolve("invariant"), "--certificate", folder, "--timeout", "300")
                        .status());
        List<String> answers = new ArrayList<>();
        for (Path query : queries()) {
            // The number stands in the invariant and in the model; changing it in one place sets them at odds.
            Files.writeString(query, Files.readString(query).replaceFirst("(?m)^([^;\\n]*?)1000000", "$1999999"));
            answers.add(Cvc5.answer(query));
        }
        assertTrue(answers.contains("sat"), answers.toString());
    }

    private List<Path> queries() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".smt2"))
                    .sorted()
                    .toList();
        }
    }
}
