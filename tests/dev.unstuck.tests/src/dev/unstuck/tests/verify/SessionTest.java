package dev.unstuck.tests.verify;

import static dev.unstuck.tests.verify.Heard.expect;
import static dev.unstuck.tests.verify.Heard.machine;
import static dev.unstuck.tests.verify.Heard.request;
import static dev.unstuck.verify.api.Verdict.PROVED;
import static dev.unstuck.verify.api.Verdict.UNKNOWN;
import static dev.unstuck.verify.api.Verdict.VIOLATED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.language.project.SourceText;
import dev.unstuck.verify.api.Evidence;
import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Scope;
import dev.unstuck.verify.api.Task;
import dev.unstuck.verify.session.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the in-process verifier does around the verdicts. */
class SessionTest {
    private static final String GAP = machine("""
            const K : int var x : int = 0 event read : int
            state S { entry read ? x }
            transition up { from S to S condition x > K }
            transition down { from S to S condition x < 5 }""");

    @Test
    void aDeadlockIsMarkedOnItsStateWithEachFalseGuard() {
        Result result = Heard.from(request(GAP)).only();
        expect(VIOLATED, "at S", result);
        assertEquals(3, result.place().line());
        String message = result.findings().get(0).message();
        assertTrue(message.contains("x > K") && message.contains("x < 5"), message);
    }

    @Test
    void anErrorWithholdsOnlyWhatDependsOnIt() {
        Heard heard = Heard.from(request("""
                stm Zulu { initial I final F transition t { from I to F } }
                stm Broken { initial I final F transition t { from I to Nowhere } }
                controller User { sref b = Broken }
                controller Alpha { sref z = Zulu }"""));
        assertEquals(
                List.of("Zulu", "Alpha"),
                heard.plan().tasks().stream().map(Task::component).toList());
        assertEquals(
                List.of("Broken", "User"),
                heard.plan().withheld().stream().map(Task::component).toList());
    }

    @Test
    void aSettingFixesAConstantAndIsNoted() {
        Result result = Heard.from(request(GAP).withSettings(Map.of("K", "4"))).only();
        expect(PROVED, result);
        assertEquals(List.of("K set to 4"), result.notes());
    }

    @Test
    void aBadRequestGetsAComplaint() {
        assertEquals(
                List.of("cannot set L: there is no such constant"),
                complaints(request(GAP).withSettings(Map.of("L", "4"))));
        assertTrue(complaints(request(GAP).withSettings(Map.of("K", "true")))
                .get(0)
                .startsWith("cannot set K"));
        assertEquals(
                List.of("there is no component op"),
                complaints(request(Scope.of(Property.DEADLOCK_FREE).forComponent("op"), GAP, "")));
    }

    @Test
    void aCommentIsNoReasonToVerifyAgainButMovesTheMarkers() {
        Scope scope = Scope.of(Property.DEADLOCK_FREE, Property.REACHABLE);
        String model = GAP.replace("initial I", "initial I state Island { }");
        try (Session session = new Session()) {
            List<Result> before = Heard.from(session, request(scope, model, "")).results();
            String moved = "// Two\n// lines\n" + model.replace("read ? x", "read?x");
            List<Result> after = Heard.from(session, request(scope, moved, "")).results();
            for (int index = 0; index < 2; index++) {
                assertFalse(isReused(before.get(index)));
                assertTrue(isReused(after.get(index)));
                assertEquals(
                        before.get(index).place().line() + 2,
                        after.get(index).place().line());
            }
            assertEquals(
                    5,
                    after.get(0)
                            .trace()
                            .orElseThrow()
                            .blocked()
                            .get(0)
                            .at()
                            .range()
                            .line());
        }
    }

    @ParameterizedTest
    @CsvSource({"result > 0, result >= 0", "x > 0, x > 1", "= 1, = 0", "x : int, x : real", "T to S, T to U"})
    void anEditThatMattersIsVerifiedAgain(String before, String after) {
        String model = "function f(v : real) : int { postcondition result > 0 }\n" + machine("""
                        var x : int = 1 state S { } state T { } state U { }
                        transition a { from S to T condition x > 0 action x = f(x) } transition b { from T to S }""");
        try (Session session = new Session()) {
            expect(PROVED, Heard.from(session, request(model)).only());
            assertFalse(isReused(
                    Heard.from(session, request(model.replace(before, after))).only()));
        }
    }

    @Test
    void aProofGivesItsInvariantAndCertificate(@TempDir Path folder) throws IOException {
        String model = machine("""
                var x : int = 0, y : int = 0 event tick state S { }
                transition t { from S to S trigger tick condition x == y action x = x + 1 ; y = y + 1 }""");
        Evidence evidence =
                Heard.from(request(model).withCertificates(folder)).only().evidence();
        assertFalse(evidence.invariant().isEmpty());
        try (Stream<Path> files = Files.list(Path.of(evidence.certificate()))) {
            assertTrue(files.anyMatch(file -> file.toString().endsWith(".smt2")));
        }
    }

    @Test
    void theTimeLimitGivesUnknownWithWhatWasTried() {
        Result result = Heard.from(request(HardModels.CUBES).withTimeLimit(Duration.ofMillis(300)))
                .only();
        expect(UNKNOWN, "time limit", result);
    }

    @Test
    void describesAComponentOrSaysWhyNot() {
        try (Session session = new Session()) {
            List<SourceText> sources = request(GAP).sources();
            assertTrue(session.describe(sources, "Top", true).contains("node(S)"));
            assertEquals("There is no component Other.", session.describe(sources, "Other", false));
        }
    }

    private static List<String> complaints(Request request) {
        return Heard.from(request).plan().complaints();
    }

    private static boolean isReused(Result result) {
        return result.notes().contains("unchanged since it was last verified");
    }
}
