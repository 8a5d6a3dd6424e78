package dev.unstuck.tests.verify;

import static dev.unstuck.tests.verify.Heard.check;
import static dev.unstuck.tests.verify.Heard.expect;
import static dev.unstuck.tests.verify.Heard.machine;
import static dev.unstuck.verify.api.Verdict.PROVED;
import static dev.unstuck.verify.api.Verdict.VIOLATED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The property {@code divergence-free}. */
class DivergenceTest {
    private static final String LOOP = machine("""
            var x : int = 0, n : int = 0, s : Seq(int) = <> event read : int event list : Seq(int)
            state S { } junction J
            transition a { from S to J trigger read ? n action list ? s ; x = 0 }
            transition again { from J to J condition %s action %s }
            transition out { from J to S condition else }""");

    @Test
    void aCycleWithAVisibleEventNeedsNoSolver() {
        Result result = diverges(machine("event e state S { } transition t { from S to S action e }"));
        expect(PROVED, result);
        assertEquals("control flow", result.method());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"x < n | x = x + 1", "n > 0 | n = n - 2", "size(s) > 0 | s = tail(s)", "x != 5 | x = x + 1"})
    void aLoopThatCountsEnds(String guard, String action) {
        expect(PROVED, diverges("import sequence_toolkit::*\n" + LOOP.formatted(guard, action)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"n == 77 | skip", "x < n | x = x - 1", "x != n | x = x + 1", "x < 9 | x = (x + 1) % 9"})
    void anEndlessLoopIsShownWithItsTransition(String guard, String action) {
        Result result = diverges(LOOP.formatted(guard, action));
        expect(VIOLATED, "again can repeat for ever", result);
        assertEquals(5, result.place().line());
        assertTrue(result.trace().isPresent());
    }

    @Test
    void nestedLoopsNeedAMeasureEach() {
        expect(PROVED, "counts down", diverges(machine("""
                                const N : nat var i : int = 0, j : int = 0 event go
                                state S { } junction Outer junction Inner
                                transition a { from S to Outer trigger go action i = 0 }
                                transition b { from Outer to Inner condition i < N action j = i }
                                transition c { from Inner to Inner condition j > 0 action j = j - 1 }
                                transition d { from Inner to Outer condition else action i = i + 1 }
                                transition e { from Outer to S condition else }""")));
    }

    @Test
    void aMeasureThatAnotherLoopRaisesProvesNothing() {
        expect(VIOLATED, diverges(machine("""
                                var x : int = 5 state S { }
                                transition down { from S to S condition x > 0 action x = x - 1 }
                                transition up { from S to S condition x < 3 action x = x + 1 }""")));
    }

    @Test
    void talkBetweenPartsIsHidden() {
        expect(VIOLATED, diverges("""
                        stm A { event e initial I state S { } transition s { from I to S } transition t { from S to S action e } }
                        stm B { event e initial I state S { } transition s { from I to S } transition t { from S to S trigger e } }
                        controller Top { sref a = A sref b = B connection a on e to b on e }"""));
    }

    private static Result diverges(String model) {
        return check(Property.DIVERGENCE_FREE, model);
    }
}
