package dev.unstuck.semantics.program;

import dev.unstuck.semantics.program.Program.GuardedCommand;
import dev.unstuck.semantics.program.Program.Iteration;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The program of a machine, in the shape that the induction rule needs: {@code actv := init ; do actv = N → node(N)
 * od}, with a branch for each node that is not a top-level final state.
 */
public record MachineProgram(String initial, List<Branch> branches) {

    /**
     * The control variable, which holds a node's name. It is read only by the iteration that follows its assignment,
     * so the body of an operation can use it without disturbing its caller. The blank keeps it apart from any variable
     * that a model calls {@code actv}.
     */
    public static final Symbol ACTV = new Symbol("actv ", Sort.STRING);

    /** {@code actv = name → node}. */
    public record Branch(String name, Origin origin, Program node) {}

    /** {@code actv := node}. */
    public static Program activate(String node) {
        return Programs.assign(Substitution.of(ACTV, Terms.string(node)));
    }

    /** {@code actv = node}. */
    public static Term isActive(Term node) {
        return Terms.equal(ACTV, node);
    }

    public Program asProgram() {
        List<GuardedCommand> loop = branches.stream()
                .map(branch -> new GuardedCommand(isActive(Terms.string(branch.name())), branch.node()))
                .toList();
        return Programs.sequence(activate(initial), new Iteration(loop));
    }

    public Branch initialBranch() {
        return branches.stream()
                .filter(branch -> branch.name().equals(initial))
                .findFirst()
                .orElseThrow();
    }

    public MachineProgram mapNodes(UnaryOperator<Program> change) {
        return new MachineProgram(
                initial,
                branches.stream()
                        .map(branch -> new Branch(branch.name(), branch.origin(), change.apply(branch.node())))
                        .toList());
    }
}
