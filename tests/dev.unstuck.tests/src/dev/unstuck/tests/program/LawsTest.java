package dev.unstuck.tests.program;

import static dev.unstuck.tests.program.RandomPrograms.X;
import static dev.unstuck.tests.program.RandomPrograms.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.unstuck.semantics.program.Channel;
import dev.unstuck.semantics.program.Laws;
import dev.unstuck.semantics.program.Program;
import dev.unstuck.semantics.program.Program.Alternation;
import dev.unstuck.semantics.program.Program.Assign;
import dev.unstuck.semantics.program.Program.Assumption;
import dev.unstuck.semantics.program.Program.Basic;
import dev.unstuck.semantics.program.Program.Conditional;
import dev.unstuck.semantics.program.Program.Event;
import dev.unstuck.semantics.program.Program.ExternalChoice;
import dev.unstuck.semantics.program.Program.Guard;
import dev.unstuck.semantics.program.Program.GuardedCommand;
import dev.unstuck.semantics.program.Program.Sequence;
import dev.unstuck.semantics.program.ProgramPrinter;
import dev.unstuck.semantics.program.SymbolicEvaluation;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Both sides of each law must look the same to the interpreter. */
class LawsTest {

    private static final int SEEDS = 300;

    private record Sides(Program left, Program right) {}

    @Test
    void miracleIsALeftZero() {
        holds(random -> {
            Program next = random.program(2);
            assertEquals(Basic.MIRACLE, Laws.sequence(Basic.MIRACLE, next));
            return sequenced(Basic.MIRACLE, next);
        });
    }

    @Test
    void assignmentBecomesSubstitution() {
        holds(random -> sequenced(new Assign(random.substitution()), random.program(2)));
    }

    @Test
    void sequenceDistributesOverAChoiceOfEvents() {
        holds(random -> {
            Sides sides = sequenced(new ExternalChoice(List.of(random.event(), random.event())), random.program(2));
            assertInstanceOf(ExternalChoice.class, sides.right());
            return sides;
        });
    }

    @Test
    void sequenceEntersAGuard() {
        holds(random -> sequenced(new Guard(random.condition(), random.program(1)), random.program(1)));
    }

    @Test
    void substitutionPassesAnAssumption() {
        holds(random -> substituted(random, new Assumption(random.condition())));
    }

    @Test
    void substitutionEntersTheFirstOfASequence() {
        holds(random -> substituted(random, then(random.program(1), random.program(1))));
    }

    @Test
    void substitutionsCompose() {
        holds(random -> substituted(random, new Assign(random.substitution())));
    }

    @Test
    void substitutionDistributesOverExternalChoice() {
        holds(random -> substituted(random, new ExternalChoice(List.of(random.program(1), random.program(1)))));
    }

    @Test
    void substitutionEntersAGuard() {
        holds(random -> substituted(random, new Guard(random.condition(), random.program(1))));
    }

    @Test
    void substitutionPassesAnOutput() {
        holds(random -> substituted(random, random.output()));
    }

    @Test
    void substitutionPassesAnInput() {
        holds(random -> substituted(random, random.input()));
    }

    @Test
    void conditionalAssignmentsMerge() {
        holds(random -> {
            Conditional test = new Conditional(
                    random.condition(), new Assign(random.substitution()), new Assign(random.substitution()));
            return new Sides(test, Laws.conditional(test.condition(), test.whenTrue(), test.whenFalse()));
        });
    }

    @Test
    void alternationOverNothingIsChaos() {
        assertEquals(Basic.CHAOS, Laws.alternation(List.of()));
        holds(random -> new Sides(new Alternation(List.of()), Basic.CHAOS));
    }

    @Test
    void alternationOverOneBranchIsAConditional() {
        holds(random -> {
            List<GuardedCommand> branch = List.of(random.command(2));
            return new Sides(new Alternation(branch), Laws.alternation(branch));
        });
    }

    @Test
    void alternationWithSomeGuardAssumedIsInternalChoice() {
        holds(random -> {
            Alternation alternation = new Alternation(List.of(random.command(1), random.command(1)));
            Term some = Terms.or(
                    alternation.branches().stream().map(GuardedCommand::guard).toList());
            return new Sides(then(new Assumption(some), alternation), Laws.assumingSomeGuard(alternation));
        });
    }

    @Test
    void symbolicEvaluationKeepsTheMeaning() {
        holds(random -> {
            Program program = random.program(4);
            return new Sides(program, SymbolicEvaluation.of(program));
        });
    }

    @Test
    void aFalseLawIsCaught() {
        assertThrows(
                AssertionError.class,
                () -> holds(random -> {
                    Program assignment = new Assign(random.substitution());
                    Program output = random.output();
                    return new Sides(then(assignment, output), then(output, assignment));
                }));
    }

    @Test
    void evaluatesThePapersExample() {
        Program program = new Sequence(List.of(
                new Assign(Substitution.of(X, Terms.integer(2))),
                new Assign(Substitution.of(Y, Terms.times(Terms.integer(3), X))),
                new Event(new Channel("e", Channel.Role.SEND, ""), List.of(Terms.plus(X, Y)))));
        assertEquals("e!8 ; ⟨x ↦ 2, y ↦ 6⟩", ProgramPrinter.print(SymbolicEvaluation.of(program)));
    }

    private static Sides sequenced(Program first, Program second) {
        return new Sides(then(first, second), Laws.sequence(first, second));
    }

    private static Sides substituted(RandomPrograms random, Program program) {
        Substitution sigma = random.substitution();
        return new Sides(then(new Assign(sigma), program), Laws.substitute(sigma, program));
    }

    private static Program then(Program first, Program second) {
        return new Sequence(List.of(first, second));
    }

    private static void holds(Function<RandomPrograms, Sides> law) {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomPrograms random = new RandomPrograms(seed);
            Sides sides = law.apply(random);
            for (int attempt = 0; attempt < 4; attempt++) {
                Map<Symbol, Value> state = random.state();
                assertEquals(
                        ProgramInterpreter.observe(sides.left(), state),
                        ProgramInterpreter.observe(sides.right(), state),
                        () -> ProgramPrinter.print(sides.left()) + "\n≠\n" + ProgramPrinter.print(sides.right()));
            }
        }
    }
}
