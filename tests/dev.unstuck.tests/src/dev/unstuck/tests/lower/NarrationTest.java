package dev.unstuck.tests.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.semantics.lower.ComponentPrinter;
import dev.unstuck.semantics.run.Simulation;
import dev.unstuck.semantics.run.Simulation.RefusedException;
import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Origin;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What people are told about a run, and what the simulator lets them do. */
class NarrationTest {

    private static final String GAP = """
            stm Top { var x : int = 3 const N : int = 3 event e : int
              initial I state S { } junction J
              transition t0 { from I to S }
              transition t1 { from S to J trigger e?x condition x >= N }
              transition t2 { from J to S condition x > N /* high */ + 0 }
              transition t3 { from J to S condition x<N } }""";

    @Test
    void aFalseGuardIsShownAsWrittenWithItsValues() throws RefusedException {
        Trace trace = typeInput("3").trace();
        assertEquals(
                List.of("start", "ε", "e?3"),
                trace.entries().stream().map(Trace.Entry::event).toList());
        assertEquals(
                List.of("J"), trace.last().active().stream().map(Origin::name).toList());
        assertEquals(
                List.of("The guard x > N + 0 of t2 is false: 3 > 3 + 0.", "The guard x<N of t3 is false: 3<3."),
                reasons(trace));
    }

    @Test
    void aTypedInputChangesItsVariableAndCanBeTakenBack() throws RefusedException {
        Simulation after = typeInput("9");
        assertEquals(Map.of("x", "9"), after.trace().last().values());
        assertEquals(List.of("x"), after.trace().last().changed());
        assertEquals(Map.of("x", "3"), after.back().trace().last().values());
    }

    @Test
    void anInputThatDoesNotFitIsRefused() {
        assertTrue(assertThrows(RefusedException.class, () -> typeInput("2"))
                .getMessage()
                .contains("is false"));
        assertTrue(assertThrows(RefusedException.class, () -> typeInput("true"))
                .getMessage()
                .startsWith("e: "));
    }

    @Test
    void aComposedDeadlockSaysWhoWaitsForWhat() throws RefusedException {
        assertEquals(List.of("a waits in S to send e to b (which has finished)."), reasons(Explored.firstRun("""
                stm A { event e initial I state S { entry e ; e } transition t { from I to S } }
                stm B { event e initial I state S { } final F
                  transition t0 { from I to S } transition t1 { from S to F trigger e } }
                controller Top { sref a = A sref b = B connection a on e to b on e }""")));
    }

    @Test
    void aDeadEndIsNamed() throws RefusedException {
        assertEquals(
                List.of("No transition leaves S."),
                reasons(Explored.firstRun("stm Top { initial I state S { } transition t { from I to S } }")));
    }

    @Test
    void theProgramIsPrintedInThePapersNotation() {
        String text = ComponentPrinter.print(Explored.lower(GAP), true);
        assertTrue(text.contains("actv = S → e?x:(x >= 3) ; ⟨actv ↦ J⟩"), text);
        assertTrue(text.contains("3 branches") && text.contains("4 goals, 12 obligations"), text);
    }

    private static Simulation typeInput(String value) throws RefusedException {
        Simulation start = Explored.start(GAP);
        Simulation waiting = start.take(start.options().get(0), Map.of());
        Simulation.Option input = waiting.options().get(0);
        return waiting.take(input, Map.of(input.blanks().get(0).symbol(), value));
    }

    private static List<String> reasons(Trace trace) {
        return trace.blocked().stream().map(Trace.Blocked::reason).toList();
    }
}
