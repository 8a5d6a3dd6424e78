package dev.unstuck.tests.verify;

import static dev.unstuck.tests.verify.Heard.check;
import static dev.unstuck.tests.verify.Heard.expect;
import static dev.unstuck.tests.verify.Heard.machine;
import static dev.unstuck.verify.api.Verdict.PROVED;
import static dev.unstuck.verify.api.Verdict.VIOLATED;

import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The property {@code terminates}, which must hold for every value of what is open. */
class TerminationTest {
    private static final String MODEL = "function ready(v : int) : boolean { }\n" + machine("""
                    const K : nat var x : int = 0 event tick event read : int state S { } final F
                    transition stay { from S to S %s }
                    transition leave { from S to F condition %s }""");

    @Test
    void aRunForEachValueIsEnough() {
        expect(PROVED, terminates("trigger tick", "true"));
        expect(PROVED, terminates("trigger read ? x", "x == K + 1"));
    }

    @Test
    void aLoopWithAnOpenBoundGetsThere() {
        expect(PROVED, terminates("trigger tick condition x < K action x = x + 1", "x >= K"));
        expect(PROVED, terminates("trigger tick action x = x + 1", "x == K"));
    }

    @Test
    void aTypeWithOneValueCanViolateIt() {
        String model = "type Id\n" + MODEL.replace("event tick", "var a : Id, b : Id event get : Id event tick");
        for (String stay : List.of("trigger tick", "trigger get ? a")) {
            expect(VIOLATED, "Id has just one value", check(Property.TERMINATES, model.formatted(stay, "a != b")));
        }
    }

    @Test
    void aResultThatThePostconditionAllowsCanViolateIt() {
        String model = "function above(v : int) : int { postcondition result > v }\n" + MODEL;
        expect(VIOLATED, "above(1) = ", check(Property.TERMINATES, model.formatted("trigger tick", "above(1) > 5")));
    }

    @Test
    void oneValueWithoutARunViolatesIt() {
        expect(VIOLATED, "none does if K = 3", terminates("trigger tick", "K != 3"));
    }

    @Test
    void oneMeaningOfAFunctionWithoutARunViolatesIt() {
        expect(VIOLATED, "ready(v) always gives false", terminates("trigger read ? x", "ready(x)"));
    }

    @Test
    void postconditionsCanSettleItForEveryMeaning() {
        String model = MODEL.replace("boolean { }", "boolean { postcondition result iff v > 9 }");
        expect(PROVED, check(Property.TERMINATES, model.formatted("trigger read ? x", "ready(x)")));
    }

    @Test
    void anUnreachableFinalStateViolatesIt() {
        expect(VIOLATED, "No run terminates.", terminates("trigger tick action x = x + 1", "x < 0"));
    }

    @Test
    void aDeadlockViolatesItThoughItCanTerminate() {
        expect(VIOLATED, "deadlocks", terminates("trigger tick condition x == 0 action x = 1", "x == 0"));
    }

    private static Result terminates(String stay, String leave) {
        return check(Property.TERMINATES, MODEL.formatted(stay, leave));
    }
}
