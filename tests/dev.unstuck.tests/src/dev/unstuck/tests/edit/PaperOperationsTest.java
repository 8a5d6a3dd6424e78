package dev.unstuck.tests.edit;

import static dev.unstuck.tests.edit.Editing.assertRefused;
import static dev.unstuck.tests.edit.Editing.copy;
import static dev.unstuck.tests.edit.Editing.edited;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.edit.change.NodeKind;
import dev.unstuck.edit.change.Operation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The operations in the paper's notation, whose elements stand in lists. */
class PaperOperationsTest {

    private static final String MODEL = """
            statemachine M
              vars x : nat
              states
                A // first
                B entry x := 1
              initial A
              transitions
                t1 from A to B
            """;

    @Test
    void startsAndEndsTheListsAsNeeded() {
        String grown = edited(
                MODEL,
                new Operation.AddNode("M", NodeKind.FINAL),
                new Operation.Connect("M::B", "M::f0"),
                new Operation.Declare("M", "event go : nat"),
                new Operation.Declare("M", "const k : nat"),
                new Operation.Declare("M", "var y : int"),
                new Operation.Relabel("M::t0", "go?x [x < k] / y := x"));
        assertEquals("""
                statemachine M
                  consts k : nat
                  vars x : nat  y : int
                  events go : nat
                  states
                    A // first
                    B entry x := 1
                    f0
                  initial A
                  finals f0
                  transitions
                    t1 from A to B
                    t0 from B to f0 trigger go?x condition x < k action y := x
                """, grown);
        assertEquals(MODEL, edited(grown, new Operation.Delete(List.of("M::f0", "M::go", "M::k", "M::y"))));
    }

    @Test
    void fillsAnEmptyMachine() {
        assertEquals(
                "statemachine M\n\tstates i0\n\tinitial i0\n",
                edited("statemachine M\n", new Operation.AddNode("M", NodeKind.INITIAL)));
    }

    @Test
    void changesTheInitialNode() {
        assertEquals(MODEL.replace("initial A", "initial B"), edited(MODEL, new Operation.MakeInitial("M::B")));
        assertRefused("is the initial node", MODEL, new Operation.Delete(List.of("M::A")));
    }

    @Test
    void deletingARepeatedStateLeavesTheFirstOnesTransitions() {
        assertEquals(
                MODEL, edited(MODEL.replace("  initial", "    A\n  initial"), new Operation.Delete(List.of("M::A~2"))));
    }

    @Test
    void pastesStatesWithTheirTransitions() {
        assertEquals(
                MODEL.replace("x := 1\n", "x := 1\n    A1 // first\n    B1 entry x := 1\n") + "    t2 from A1 to B1\n",
                edited(MODEL, new Operation.Paste("M", copy(MODEL, "M::A", "M::B"))));
    }

    @Test
    void refusesWhatTheNotationLacks() {
        assertRefused("no junctions", MODEL, new Operation.AddNode("M", NodeKind.JUNCTION));
        assertRefused("nested", MODEL, new Operation.AddNode("M::A", NodeKind.STATE));
        assertRefused("", MODEL, new Operation.Relabel("M::A", "during skip"));
        assertRefused("notation", MODEL, new Operation.Paste("M", "stm X { state A { } }"));
    }

    @Test
    void aLabelCannotAddAnElement() {
        assertRefused("other elements", MODEL, new Operation.Relabel("M::A", "entry skip C"));
        assertRefused("other elements", MODEL, new Operation.Relabel("M::t1", "/ skip t2 from A to A"));
        assertRefused("one declaration", MODEL, new Operation.Declare("M", "var y : nat events e"));
    }
}
