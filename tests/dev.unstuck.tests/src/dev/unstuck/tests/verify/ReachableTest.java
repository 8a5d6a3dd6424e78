package dev.unstuck.tests.verify;

import static dev.unstuck.tests.verify.Heard.check;
import static dev.unstuck.tests.verify.Heard.expect;
import static dev.unstuck.tests.verify.Heard.machine;
import static dev.unstuck.verify.api.Verdict.PROVED;
import static dev.unstuck.verify.api.Verdict.VIOLATED;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Result;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The property {@code reachable}. */
class ReachableTest {
    @Test
    void reportsEachDeadStateAndTransitionAtItsOwnPlace() {
        Result result = reachable("""
                var x : int = 0 event tick
                state S { }
                state Odd { }
                state Island { }
                transition two { from S to S trigger tick action x = x + 2 }
                transition never { from S to Odd condition x % 2 == 1 }""");
        expect(VIOLATED, result);
        assertEquals(
                Map.of("Odd", 4, "Island", 5, "never", 7),
                result.findings().stream()
                        .collect(Collectors.toMap(
                                finding -> finding.origin().name(),
                                finding -> finding.origin().range().line())));
    }

    @Test
    void reachesWhatNeedsAnExactInputOrAParticularConstant() {
        expect(PROVED, reachable("""
                        const K : int var x : int = 0, y : int = 0 event read : int
                        state S { entry read ? x ; read ? y } state Exact { } state Lucky { }
                        transition a { from S to Exact condition x + y == 4711 /\\ x - y == 13 }
                        transition b { from S to Lucky condition K == 42 }"""));
    }

    @Test
    void anInnerStateIsNotReachedIfItsParentsEntryBlocks() {
        Result result = check(Property.REACHABLE, """
                stm A {
                  event e initial I transition t { from I to S }
                  state S { entry e initial J state Inner { } transition u { from J to Inner } }
                }
                stm B { event e initial I final F transition t { from I to F } }
                controller Top { sref a = A sref b = B connection a on e to b on e }""");
        expect(VIOLATED, "Never reached: S::Inner of a, S::u of a.", result);
    }

    private static Result reachable(String members) {
        return check(Property.REACHABLE, machine(members));
    }
}
