package dev.unstuck.verify.proof;

import dev.unstuck.semantics.system.Deadlock;
import dev.unstuck.semantics.system.Move;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.verify.check.Safety;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.SafetyProblem;
import dev.unstuck.verify.engine.Slice;
import dev.unstuck.verify.smt.SmtSession;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The data that decides whether a state is bad, and the data that flows into it. */
final class Suspects {

    private Suspects() {}

    /** A guard where its machine always has some way on, whatever the data, has no say in a deadlock. */
    static Set<Symbol> of(Knowledge known, SmtSession solver, Budget slice) {
        SafetyProblem problem = known.problem();
        TransitionSystem system = problem.system();
        boolean isDeadlock = problem.bad() instanceof Deadlock;
        Set<Symbol> direct = new HashSet<>(isDeadlock ? Set.of() : Terms.freeSymbols(known.bad()));
        if (isDeadlock) {
            Map<Term, Boolean> mayHold = new HashMap<>();
            List<List<Term>> stuck = system.parts().stream()
                    .map(part -> Safety.badAtEachLocation(problem, part))
                    .toList();
            for (Step step : system.steps()) {
                Move first = step.moves().get(0);
                Set<Symbol> tested = Terms.freeSymbols(step.guard());
                if (!direct.containsAll(tested)
                        && mayHold.computeIfAbsent(
                                stuck.get(first.part()).get(first.from()),
                                formula -> SolverAttempt.mayHold(solver, formula, slice))) {
                    direct.addAll(tested);
                }
            }
        }
        Set<Symbol> suspects = new LinkedHashSet<>(known.hints().data());
        suspects.retainAll(Slice.withSources(system, direct));
        return suspects;
    }
}
