package dev.unstuck.verify.proof;

import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Unrolling;
import dev.unstuck.verify.smt.Answer;
import dev.unstuck.verify.smt.SmtSession;
import java.util.List;
import java.util.Optional;

/** Finds a k for which k - 1 good states in a row, under the known lemmas, are never followed by a bad one (Sheeran et al.). */
final class KInduction extends SolverAttempt {

    private static final int MAX_DEPTH = 24;

    private final Unrolling unrolling;
    private int states = 1;

    KInduction(Knowledge known) {
        super(known);
        unrolling = new Unrolling(known.system());
    }

    /** The base case is left to the checker: if it fails there is a counterexample, which the refuters find. */
    @Override
    Claim work(Budget slice) {
        SmtSession solver = session(slice);
        Term invariant = known.invariant();
        return assuming(solver, unrolling.at(invariant, 0), () -> {
            for (int last = 1; last < MAX_DEPTH; last++) {
                slice.requireTime();
                solver.add(unrolling.at(Terms.not(known.bad()), last - 1));
                solver.add(unrolling.transition(last - 1));
                solver.add(unrolling.at(invariant, last));
                if (last >= states && check(solver, slice, List.of(unrolling.at(known.bad(), last))) == Answer.UNSAT) {
                    return new Claim.Invariant(known.lemmas(), last + 1, Optional.empty());
                }
                states = Math.max(states, last + 1);
            }
            return new Claim.GaveUp("the property is not " + MAX_DEPTH + "-inductive");
        });
    }
}
