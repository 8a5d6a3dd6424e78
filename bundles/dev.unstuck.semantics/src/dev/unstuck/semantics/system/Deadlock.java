package dev.unstuck.semantics.system;

import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;

/** The states in which a system can take no step and has not terminated. */
public record Deadlock(TransitionSystem system) implements StatePredicate {

    @Override
    public Term formula() {
        List<Term> refusals = new ArrayList<>();
        refusals.add(Terms.not(StateFormulas.terminated(system)));
        system.steps().forEach(step -> refusals.add(Terms.not(StateFormulas.enabled(system, step))));
        return Terms.and(refusals);
    }

    @Override
    public Term at(int[] locations) {
        if (system.hasTerminated(locations)) {
            return Terms.FALSE;
        }
        List<Term> refusals = new ArrayList<>();
        for (Step step : system.stepsAt(locations)) {
            Term fits = step.someChoiceFits();
            if (Terms.TRUE.equals(fits)) {
                return Terms.FALSE;
            }
            refusals.add(Terms.not(fits));
        }
        return Terms.and(refusals);
    }
}
