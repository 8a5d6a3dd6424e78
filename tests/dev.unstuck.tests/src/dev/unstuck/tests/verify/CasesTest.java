package dev.unstuck.tests.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.language.project.SourceFiles;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Scope;
import dev.unstuck.verify.api.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each model in {@code cases/} against the expectations in its first lines. */
class CasesTest {
    private static final Pattern EXPECTATION = Pattern.compile("^// expect (\\S+): (.+)$", Pattern.MULTILINE);

    private static final String NOT_PROVED = "not proved";

    /** Such a case may use all the time that it is given. */
    private static final Duration TIME_FOR_A_WRONG_PROOF = Duration.ofSeconds(1);

    static List<Path> cases() throws IOException {
        return SourceFiles.under(Path.of("cases"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void meetsItsExpectations(Path file) throws IOException {
        SourceText source = SourceFiles.read(file);
        Matcher expectation = EXPECTATION.matcher(source.text());
        assertTrue(expectation.find(), "the file expects nothing");
        do {
            check(source, expectation.group(1), expectation.group(2).strip());
        } while (expectation.find());
    }

    private static void check(SourceText source, String component, String expected) {
        boolean isError = "error".equals(component);
        Scope scope = Scope.of(Property.DEADLOCK_FREE).forComponent(isError ? "" : component);
        Duration limit = NOT_PROVED.equals(expected) ? TIME_FOR_A_WRONG_PROOF : Heard.PATIENCE;
        Heard heard = Heard.from(Request.of(List.of(source), scope).withTimeLimit(limit));
        if (isError) {
            assertEquals(List.of(), heard.results());
            assertTrue(heard.plan().diagnostics().stream()
                    .anyMatch(diagnostic ->
                            diagnostic.isError() && diagnostic.code().equals(expected)));
        } else if (NOT_PROVED.equals(expected)) {
            assertNotEquals(Verdict.PROVED, heard.only().verdict());
        } else {
            Result result = heard.only();
            assertEquals(expected, result.verdict().id(), result.reason());
            assertEquals(
                    result.verdict() == Verdict.VIOLATED, !result.findings().isEmpty());
            assertEquals(result.verdict() == Verdict.VIOLATED, result.trace().isPresent());
        }
    }
}
