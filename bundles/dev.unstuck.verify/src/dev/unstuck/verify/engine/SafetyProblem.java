package dev.unstuck.verify.engine;

import dev.unstuck.semantics.system.StatePredicate;
import dev.unstuck.semantics.system.TransitionSystem;
import java.util.List;

/**
 * The question whether a system can reach a bad state.
 *
 * @param obligations those of the induction rule, which together imply that no bad state is reachable, and are tried
 *     first; empty where the rule does not apply
 */
public record SafetyProblem(TransitionSystem system, StatePredicate bad, List<Condition> obligations) {

    public SafetyProblem {
        obligations = List.copyOf(obligations);
    }

    public SafetyProblem(TransitionSystem system, StatePredicate bad) {
        this(system, bad, List.of());
    }
}
