package dev.unstuck.tests.verify;

import static dev.unstuck.tests.verify.Heard.check;
import static dev.unstuck.tests.verify.Heard.expect;
import static dev.unstuck.tests.verify.Heard.machine;
import static dev.unstuck.verify.api.Verdict.PROVED;
import static dev.unstuck.verify.api.Verdict.VIOLATED;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The property {@code well-defined}. */
class WellDefinedTest {
    private static final String MODEL = "function root(v : int) : int { precondition v >= 0 }\n" + machine("""
                    var x : int = 1, n : nat = 0, r : real = 0, s : Seq(int) = <1, 2> event read : int
                    state S { }
                    transition t { from S to S trigger read ? x condition %s action %s }""");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x >= 0          | x > 0           | r = 1 / x   | Division by zero",
                "x >= 0 /\\ x < 3 | x > 0 /\\ x < 3 | x = s[x]    | Index out of range",
                "x > -2          | x > -1          | x = root(x) | outside its precondition",
                "x > 0           | x > 1           | n = x - 2   | A negative number stored in a nat",
                "x > 0           | x == 4          | x = x / 2   | A fraction stored in an int"
            })
    void aTighterGuardMendsTheFault(String loose, String tight, String action, String fault) {
        Result result = check(Property.WELL_DEFINED, MODEL.formatted(loose, action));
        expect(VIOLATED, fault, result);
        assertEquals(5, result.place().line());
        expect(PROVED, check(Property.WELL_DEFINED, MODEL.formatted(tight, action)));
    }

    @Test
    void aGuardIsCheckedForEveryInputThatItMayRead() {
        expect(VIOLATED, "Division by zero", check(Property.WELL_DEFINED, MODEL.formatted("1 / x > 0", "skip")));
        expect(PROVED, check(Property.WELL_DEFINED, MODEL.formatted("x != 0 /\\ 1 / x > 0", "skip")));
    }

    @Test
    void needsAnInvariantWhereNoGuardProtects() {
        expect(PROVED, check(Property.WELL_DEFINED, machine("""
                                var x : int = 1, r : real = 0 event tick state S { }
                                transition t { from S to S trigger tick action r = 1 / x ; x = x + 1 }""")));
    }

    @Test
    void checksFirstValues() {
        Result result = check(Property.WELL_DEFINED, machine("const K : int var r : real = 1 / K state S { }"));
        expect(VIOLATED, "K = 0", result);
    }

    @Test
    void reportsSeveralFaults() {
        Result result = check(Property.WELL_DEFINED, MODEL.formatted("true", "r = 1 / x ; n = x"));
        assertEquals(2, result.findings().size(), result.findings().toString());
    }
}
