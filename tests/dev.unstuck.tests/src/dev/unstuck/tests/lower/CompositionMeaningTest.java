package dev.unstuck.tests.lower;

import static dev.unstuck.tests.lower.Explored.outcomes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unstuck.semantics.expression.UnsupportedConstructException;
import dev.unstuck.semantics.lower.BadSettingException;
import dev.unstuck.semantics.lower.Setting;
import dev.unstuck.semantics.run.Simulation.RefusedException;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rules for operations, controllers and modules. */
class CompositionMeaningTest {

    private static final String SENDER_AND_RECEIVER = """
            stm A { event e : int
              initial I final F transition t { from I to F action e!1 ; e!2 } }
            stm B { event e : int event o : int var x : int = 0
              initial I state S { } final F
              transition t0 { from I to S }
              transition t1 { from S to F trigger e?x condition x > 1 action o!x } }
            """;

    private static final String LIMITED = """
            interface Limit { const max : int }
            stm A { requires Limit const own : int = 5 event o : int
              initial I final F transition t { from I to F action o!(max + own) } }
            controller Top { const max : int event o : int sref a = A connection a on o to Top on o }""";

    @Test
    void aReceiversGuardRefusesARendezvous() throws RefusedException {
        assertEquals(Set.of("stuck"), outcomes(SENDER_AND_RECEIVER + """
                controller Top { event o : int sref a = A sref b = B
                  connection a on e to b on e connection b on o to Top on o }"""));
    }

    @Test
    void aBufferIsOverwrittenWhileItsValueIsRefused() throws RefusedException {
        assertEquals(Set.of("out!2 done"), outcomes(SENDER_AND_RECEIVER + """
                controller CA { event e : int sref a = A connection a on e to CA on e }
                controller CB { event e : int event o : int sref b = B
                  connection CB on e to b on e connection b on o to CB on o }
                module Top { robotic platform P { event out : int } cref ca = CA cref cb = CB
                  connection ca on e to cb on e (_async) connection cb on o to P on out (_async) }"""));
    }

    @Test
    void anEventThatLeadsToNothingIsPossibleAndHidden() throws RefusedException {
        assertEquals(Set.of("done"), outcomes(SENDER_AND_RECEIVER + "controller Top { sref a = A sref b = B }"));
    }

    @Test
    void eachCommunicationUsesAnyOneOfSeveralConnections() throws RefusedException {
        assertEquals(
                Set.of("p!1 p!2 done", "p!1 q!2 done", "q!1 p!2 done", "q!1 q!2 done"),
                outcomes(SENDER_AND_RECEIVER + """
                controller Top { event p : int event q : int sref a = A
                  connection a on e to Top on p connection a on e to Top on q }"""));
    }

    @Test
    void anOperationHasItsArgumentsByValueAndFreshLocals() throws RefusedException {
        assertEquals(Set.of("o!11 o!12 done"), outcomes("""
                interface Ops { add(n : int) }
                interface Count { var x : int }
                operation add(n : int) { requires Count var sum : int = 10 event o : int
                  initial I final F transition t { from I to F action x = x + 1 ; sum = sum + n ; o!sum } }
                stm A { requires Ops var x : int = 1 event o : int
                  initial I final F transition t { from I to F action add(x) ; add(x) } }
                controller Top { event o : int sref a = A opref p = add connection a on o to Top on o }"""));
    }

    @Test
    void anOperationIsCutOffWithTheDuringActionThatCallsIt() throws RefusedException {
        assertEquals(Set.of("go after done", "beep go after done"), outcomes("""
                interface Ops { idle() }
                interface Events { event go event beep event after }
                operation idle() { event beep
                  initial I state S { during beep } transition t { from I to S } }
                stm A { requires Ops uses Events
                  initial I state S { during idle() } final F
                  transition t0 { from I to S }
                  transition t1 { from S to F trigger go action after } }
                controller Top { uses Events sref a = A opref p = idle
                  connection Top on go to a on go connection a on beep to Top on beep
                  connection a on after to Top on after }"""));
    }

    @Test
    void aCallWithoutABodyIsOneVisibleEvent() throws RefusedException {
        assertEquals(Set.of("move(0, 2) done"), outcomes("""
                interface Ops { move(a : nat, b : int) }
                stm Top { requires Ops initial I final F transition t { from I to F action move(1 - 2, 2) } }"""));
    }

    @Test
    void machinesInterleaveTheirAccessToASharedVariable() throws RefusedException {
        assertEquals(Set.of("o!1 o!1 done", "o!1 o!2 done", "o!2 o!2 done"), outcomes("""
                interface Shared { var n : int }
                stm A { requires Shared var copy : int = 0 event o : int
                  initial I final F transition t { from I to F action copy = n ; n = copy + 1 ; o!n } }
                controller Top { var n : int = 0 event o : int sref a = A sref b = A
                  connection a on o to Top on o connection b on o to Top on o }"""));
    }

    @Test
    void callsThatDoubleAtEachLevelAreRefused() {
        StringBuilder model = new StringBuilder("interface I0 { o0() } operation o0() { terminates }");
        StringBuilder references = new StringBuilder();
        for (int level = 1; level <= 30; level++) {
            model.append("""
                    interface I@ { o@() }
                    operation o@() { requires I# initial I final F transition t { from I to F action o#() ; o#() } }
                    """.replace("@", "" + level).replace("#", "" + (level - 1)));
            references.append(" opref r").append(level).append(" = o").append(level);
        }
        model.append("stm A { requires I30 initial I final F transition t { from I to F action o30() } }");
        String whole = model + "controller Top { sref a = A" + references + " }";
        assertEquals(
                "a component with more than 20000 calls of operations with a body",
                assertThrows(UnsupportedConstructException.class, () -> Explored.lower(whole))
                        .getMessage());
    }

    @Test
    void aSettingReachesTheOwnerOfARequiredConstant() throws RefusedException {
        assertEquals(Set.of("o!8 done"), outcomes(LIMITED, new Setting.Typed("a::max", "3")));
    }

    @Test
    void aSettingReplacesAnInitialiser() throws RefusedException {
        assertEquals(
                Set.of("o!4 done"), outcomes(LIMITED, new Setting.Typed("max", "3"), new Setting.Typed("own", "1")));
    }

    @Test
    void aSettingMustFitAndNameSomething() {
        assertThrows(BadSettingException.class, () -> Explored.lower(LIMITED, new Setting.Typed("max", "true")));
        assertEquals(
                Set.of(),
                Explored.lower(LIMITED, new Setting.Typed("b::max", "1")).matchedSettings());
    }
}
