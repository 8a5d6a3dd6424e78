package dev.unstuck.tests.lower;

import static dev.unstuck.tests.lower.Explored.outcomes;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.semantics.run.Simulation.RefusedException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The rules for one machine. */
class MachineMeaningTest {

    @Test
    void aStepRunsExitsInnermostFirstThenTheActionThenTheEntry() throws RefusedException {
        assertEquals(Set.of("o!1 o!2 go o!3 o!4 o!5 o!6 stuck"), outcomes("""
                stm Top { event go event o : int
                  initial I
                  state S { entry o!1 exit o!4
                    initial I state A { entry o!2 exit o!3 } transition t { from I to A } }
                  state T { entry o!6 }
                  transition t0 { from I to S }
                  transition t1 { from S to T trigger go action o!5 } }"""));
    }

    @Test
    void aSelfTransitionExitsAndEnters() throws RefusedException {
        assertEquals(Set.of("enter leave enter stuck"), outcomes("""
                stm Top { event enter event leave var n : int = 0
                  initial I state S { entry enter exit leave }
                  transition t0 { from I to S }
                  transition t1 { from S to S condition n == 0 action n = 1 } }"""));
    }

    @Test
    void aDuringActionIsCutOffBeforeAnyStatement() throws RefusedException {
        assertEquals(Set.of("go done", "a go done", "a b go done"), outcomes("""
                stm Top { event go event a event b
                  initial I state S { during a ; b } final F
                  transition t0 { from I to S }
                  transition t1 { from S to F trigger go } }"""));
    }

    @Test
    void aDuringActionRunsOnceWhileTheInnerLevelMovesOn() throws RefusedException {
        assertEquals(Set.of("first d x y stuck", "first x d y stuck", "first x y d stuck"), outcomes("""
                stm Top { event first event d event x event y
                  initial I
                  state S { during d
                    initial I state A { entry first } final F
                    transition t0 { from I to A }
                    transition t1 { from A to F trigger x action y } }
                  transition t0 { from I to S } }"""));
    }

    @Test
    void aDuringActionStartsAgainWhenItsStateIsEnteredAgain() throws RefusedException {
        assertEquals(Set.of("go d stuck", "d go d stuck"), outcomes("""
                stm Top { event go event d var again : boolean = true
                  initial I state S { during d }
                  transition t0 { from I to S }
                  transition t1 { from S to S trigger go condition again action again = false } }"""));
    }

    @Test
    void theSecondOfTwoAssignmentsInADuringActionCanBeCutOff() throws RefusedException {
        assertEquals(Set.of("o!0 done", "o!1 done", "o!2 done"), outcomes("""
                stm Top { event o : int var x : int = 0
                  initial I state S { during x = 1 ; x = 2 } final F
                  transition t0 { from I to S }
                  transition t1 { from S to F action o!x } }"""));
    }

    @Test
    void aDuringActionSeesEachAssignmentOfAnInnerTransition() throws RefusedException {
        assertEquals(Set.of("o!0 stuck", "o!1 stuck", "o!2 stuck"), outcomes("""
                stm Top { event o : int var x : int = 0
                  initial I
                  state S { during o!x
                    initial I state A { } state B { }
                    transition t0 { from I to A }
                    transition t1 { from A to B action x = 1 ; x = 2 } }
                  transition t0 { from I to S } }"""));
    }

    @Test
    void storesConvertToTheVariablesType() throws RefusedException {
        assertEquals(Set.of("o!0 o!-2 done"), outcomes("""
                stm Top { event o : int var n : nat = 1, i : int
                  initial I final F
                  transition t { from I to F action n = n - 5 ; o!n ; i = -3 / 2 ; o!i } }"""));
    }

    @Test
    void initialisersMayComeInAnyOrder() throws RefusedException {
        assertEquals(Set.of("o!7 done"), outcomes("""
                stm Top { event o : int var b : int = a + N var a : int = 2 * M const N : int = M + 1 const M : int = 2
                  initial I final F transition t { from I to F action o!b } }"""));
    }

    @Test
    void elseIsReadUnderTheSameClockPickAsTheOtherGuards() throws RefusedException {
        String model = """
                stm Top { clock C event late event early
                  initial I junction J final F
                  transition t0 { from I to J }
                  transition t1 { from J to F condition since(C) > 5 action late }
                  transition t2 { from J to F condition else action early } }""";
        assertEquals(Set.of("late done", "early done"), outcomes(model));
        assertEquals(List.of("time ignored"), Explored.lower(model).notes());
    }

    @Test
    void theEnvironmentMayChangeARequiredVariableBetweenAWriteAndARead() throws RefusedException {
        String model = """
                interface Shared { var x : int }
                stm Top { requires Shared
                  initial I state S { entry x = 0 } final F
                  transition t0 { from I to S }
                  transition t1 { from S to F condition x == 7 } }""";
        assertEquals(Set.of("done"), outcomes(model));
        assertEquals(
                List.of("access to shared variables is atomic"),
                Explored.lower(model).notes());
    }

    @Test
    void aVariableCalledActvDoesNotSteerTheMachine() throws RefusedException {
        assertEquals(Set.of("stuck"), outcomes("""
                stm Top { var actv : string
                  initial I state S { entry actv = "F" } final F
                  transition t0 { from I to S }
                  transition t1 { from S to F condition actv == "S" } }"""));
    }

    @Test
    void aFinalNodeOfThePapersNotationRunsNoAction() throws RefusedException {
        assertEquals(Set.of("a b done"), outcomes("""
                statemachine Top events a b c
                  states S entry a exit b F entry c
                  initial S finals F
                  transitions t from S to F"""));
    }
}
