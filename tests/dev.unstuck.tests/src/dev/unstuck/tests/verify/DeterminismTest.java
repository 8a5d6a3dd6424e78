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

/** The property {@code deterministic}. */
class DeterminismTest {
    private static final String FORK = machine("""
            var x : int = 0 event read : int event left event right
            state S { } state L { } state R { }
            transition a { from S to L trigger read ? x condition %s }
            transition b { from S to R trigger read ? x condition %s }
            transition c { from L to S trigger left }
            transition d { from R to S trigger %s }""");

    @Test
    void disjointGuardsLeaveNoChoice() {
        expect(PROVED, deterministic(FORK.formatted("x > 7", "x <= 7", "right")));
    }

    @Test
    void anOverlapIsShownByTwoRunsWithOneTrace() {
        Result result = deterministic(FORK.formatted("x >= 7", "x <= 7", "right"));
        expect(VIOLATED, "After the events read?7 it may take", result);
        assertEquals(2, result.traces().size());
        assertEquals(
                result.traces().get(0).entries().size() + 1,
                result.traces().get(1).entries().size());
    }

    @Test
    void anOverlapThatNobodyCanNoticeIsNoFault() {
        expect(PROVED, deterministic(FORK.formatted("x == 7", "x == 7", "left")));
    }

    @Test
    void aSilentTransitionCanWithdrawAnOffer() {
        expect(VIOLATED, "Before any event it may take e", deterministic(machine("""
                                event e state S { } state T { }
                                transition a { from S to S trigger e } transition b { from S to T }""")));
    }

    @Test
    void terminationIsAnEvent() {
        expect(VIOLATED, "may terminate", deterministic(machine("""
                                event e state S { } state T { } final F
                                transition a { from S to F trigger e } transition b { from S to T trigger e }""")));
    }

    @Test
    void whatIsOpenIsTheSameInBothRuns() {
        expect(PROVED, deterministic("function f(v : int) : int { }\n" + machine("""
                                const K : int var x : int event out : int state S { }
                                transition a { from S to S action out ! (f(x) + K) }""")));
    }

    @Test
    void aRaceOnASharedVariableShows() {
        String model = """
                interface Shared { var v : int }
                stm A { requires Shared initial I final F transition t { from I to F action v = 1 } }
                stm B { requires Shared event out : int initial I final F transition t { from I to F action %s } }
                controller Top { var v : int = 0 event out : int sref a = A sref b = B connection b on out to Top on out }""";
        expect(VIOLATED, deterministic(model.formatted("out ! v")));
        expect(PROVED, deterministic(model.formatted("out ! 2")));
    }

    private static Result deterministic(String model) {
        return check(Property.DETERMINISTIC, model);
    }
}
