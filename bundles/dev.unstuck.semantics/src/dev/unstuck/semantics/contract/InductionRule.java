package dev.unstuck.semantics.contract;

import dev.unstuck.semantics.contract.Goal.Condition;
import dev.unstuck.semantics.contract.Goal.Obligation;
import dev.unstuck.semantics.program.Laws;
import dev.unstuck.semantics.program.MachineProgram;
import dev.unstuck.semantics.program.MachineProgram.Branch;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The paper's theorem: a machine refines S if {@code S ⊑ node(initial)}, and {@code S ⊑ S ; node(N)} for each non-final
 * node N.
 */
public final class InductionRule {

    private InductionRule() {}

    /**
     * The goals for a machine that is symbolically evaluated, or throws {@link NoContractException}.
     *
     * @param initialisers the first values of its variables
     */
    public static List<Goal> goals(MachineProgram machine, Substitution initialisers, Specification specification) {
        List<Goal> goals = new ArrayList<>();
        Branch initial = machine.initialBranch();
        ReactiveContract start = ContractCalculus.of(Laws.substitute(initialisers, initial.node()));
        goals.add(new Goal(
                "S ⊑ node(" + initial.name() + ")", initial.origin(), obligations(Terms.TRUE, start, specification)));
        for (Branch branch : machine.branches()) {
            ReactiveContract node = ContractCalculus.of(branch.node());
            if (node.post().stream().anyMatch(path -> path.trace().isEmpty())) {
                throw new NoContractException("the branch of " + branch.name() + " is not productive");
            }
            goals.add(new Goal(
                    "S ⊑ S ; node(" + branch.name() + ")",
                    branch.origin(),
                    obligations(specification.post(), node, specification)));
        }
        return goals;
    }

    /** Refinement weakens the precondition, and strengthens the other two. */
    private static List<Obligation> obligations(Term before, ReactiveContract node, Specification specification) {
        Stream<Term> pre = node.divergences().stream().map(path -> Terms.not(path.condition()));
        Stream<Term> peri = node.peri().stream()
                .map(waiting -> Terms.implies(
                        waiting.path().condition(), specification.peri().apply(waiting)));
        Stream<Term> post =
                node.post().stream().map(path -> Terms.implies(path.condition(), specification.postAfter(path)));
        return List.of(
                obligation(Condition.PRE, before, pre),
                obligation(Condition.PERI, before, peri),
                obligation(Condition.POST, before, post));
    }

    private static Obligation obligation(Condition condition, Term before, Stream<Term> demands) {
        return new Obligation(condition, Terms.implies(before, Terms.and(demands.toList())));
    }
}
