package dev.unstuck.semantics.program;

import dev.unstuck.semantics.program.Program.Alternation;
import dev.unstuck.semantics.program.Program.Assumption;
import dev.unstuck.semantics.program.Program.Basic;
import dev.unstuck.semantics.program.Program.Conditional;
import dev.unstuck.semantics.program.Program.ExternalChoice;
import dev.unstuck.semantics.program.Program.Frame;
import dev.unstuck.semantics.program.Program.Guard;
import dev.unstuck.semantics.program.Program.GuardedCommand;
import dev.unstuck.semantics.program.Program.InternalChoice;
import dev.unstuck.semantics.program.Program.Iteration;
import dev.unstuck.semantics.program.Program.Sequence;
import dev.unstuck.semantics.program.Program.Sited;
import java.util.List;

/** Step 4 of the pipeline: applies the {@link Laws} throughout, which pushes assignments to the ends of a program. */
public final class SymbolicEvaluation {

    private SymbolicEvaluation() {}

    public static Program of(Program program) {
        if (program instanceof Sited sited) {
            return of(sited.body());
        }
        // An action cannot name the control variable, so the extension changes nothing.
        if (program instanceof Frame frame) {
            return of(frame.action());
        }
        if (program instanceof Sequence sequence) {
            return ofEach(sequence.items()).stream().reduce(Basic.SKIP, Laws::sequence);
        }
        if (program instanceof Conditional test) {
            return Laws.conditional(test.condition(), of(test.whenTrue()), of(test.whenFalse()));
        }
        if (program instanceof Guard guard) {
            return Laws.guard(guard.condition(), of(guard.body()));
        }
        if (program instanceof Assumption assumption) {
            return Laws.assumption(assumption.condition());
        }
        return ofChoice(program);
    }

    private static Program ofChoice(Program program) {
        if (program instanceof ExternalChoice choice) {
            return Laws.externalChoice(ofEach(choice.alternatives()));
        }
        if (program instanceof InternalChoice choice) {
            return new InternalChoice(ofEach(choice.alternatives()));
        }
        if (program instanceof GuardedCommand command) {
            return ofCommand(command);
        }
        if (program instanceof Alternation alternation) {
            return Laws.alternation(ofBranches(alternation.branches()));
        }
        return program instanceof Iteration loop ? new Iteration(ofBranches(loop.branches())) : program;
    }

    private static List<Program> ofEach(List<Program> programs) {
        return programs.stream().map(SymbolicEvaluation::of).toList();
    }

    private static List<GuardedCommand> ofBranches(List<GuardedCommand> branches) {
        return branches.stream().map(SymbolicEvaluation::ofCommand).toList();
    }

    private static GuardedCommand ofCommand(GuardedCommand command) {
        return new GuardedCommand(command.guard(), of(command.body()));
    }
}
