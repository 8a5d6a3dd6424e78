package dev.unstuck.tests.verify;

import static dev.unstuck.tests.verify.Heard.request;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Verdict;
import dev.unstuck.verify.session.Session;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** After one guard of a large machine changes, a session must answer just as a fresh one would. */
class GuardEditTest {
    private static final int STATES = 50;
    private static final String PLAIN = "x <= 0";

    /** Each is the second guard of a state whose first is {@code x > 0}. */
    private static final List<String> GUARDS = List.of(
            "x < 1",
            "x <= 5",
            "x < 0",
            "(x <= 0)",
            "x <= 0 \\/ since(C) > 3",
            "x <= K",
            "x <= 0 \\/ shared",
            "x < positive(x)",
            "x <= 0 action x = 1",
            "x < 0 /* <= 0 */",
            "x <= 0 } state Extra {",
            "nothing");

    @Test
    void randomEditsGiveTheResultsOfAFreshRun() {
        SplittableRandom random = new SplittableRandom(7);
        List<String> guards = new ArrayList<>(Collections.nCopies(STATES, PLAIN));
        try (Session session = new Session()) {
            for (String guard : GUARDS) {
                int state = random.nextInt(3) * (STATES - 1) / 2;
                for (String text : List.of(PLAIN, guard)) {
                    guards.set(state, text);
                    Request request = request(model(guards));
                    assertEquals(gist(Heard.from(request)), gist(Heard.from(session, request)), guard);
                }
                guards.set(state, PLAIN);
            }
        }
    }

    @Test
    void anEditElsewhereInTheSameSaveIsNotOverlooked() {
        List<String> guards = new ArrayList<>(Collections.nCopies(STATES, PLAIN));
        guards.set(1, "x < 1");
        try (Session session = new Session()) {
            Heard.expect(
                    Verdict.PROVED, Heard.from(session, request(model(guards))).only());
            guards.set(0, "x <= 5");
            guards.set(2, "x < 0");
            Heard.expect(
                    Verdict.VIOLATED,
                    Heard.from(session, request(model(guards))).only());
        }
    }

    private static String model(List<String> guards) {
        StringBuilder text = new StringBuilder("""
                interface Outside { var shared : boolean }
                function positive(v : int) : int { postcondition result > 0 }
                stm Top {
                  requires Outside const K : int var x : int = 0 clock C event read : int
                  initial I transition start { from I to S0 }
                """);
        for (int state = 0; state < STATES; state++) {
            text.append("""
                      state S%1$d { entry read ? x }
                      transition up%1$d { from S%1$d to S%2$d condition x > 0 }
                      transition down%1$d { from S%1$d to S%3$d condition %4$s }
                    """.formatted(state, (state + 1) % STATES, STATES - 1 - state / 2, guards.get(state)));
        }
        return text + "}";
    }

    private static List<Object> gist(Heard heard) {
        return heard.results().stream()
                .<Object>map(result -> List.of(
                        result.verdict(),
                        result.notes().stream()
                                .filter(note -> !note.startsWith("unchanged"))
                                .toList(),
                        result.place(),
                        result.evidence().postconditions()))
                .toList();
    }
}
