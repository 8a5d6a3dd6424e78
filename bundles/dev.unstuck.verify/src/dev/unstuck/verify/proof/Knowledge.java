package dev.unstuck.verify.proof;

import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.FunctionSymbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Lemma;
import dev.unstuck.verify.engine.SafetyProblem;
import dev.unstuck.verify.engine.Slice;
import dev.unstuck.verify.smt.Postconditions;
import dev.unstuck.verify.smt.SmtSession;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The sliced problem, and the lemmas known so far, which together are inductive. The provers of one thread share it. */
final class Knowledge {

    static final Claim TOO_WEAK = new Claim.GaveUp("what it found does not rule out the bad states");
    static final Claim NOT_APPLICABLE = new Claim.GaveUp(Claim.GaveUp.NOT_APPLICABLE);

    private final SafetyProblem problem;
    private final Term bad;
    private final Set<Lemma> lemmas = new LinkedHashSet<>();
    private final Postconditions postconditions = new Postconditions();
    private PlacePairs pairs;
    private Hints hints;

    Knowledge(SafetyProblem original) {
        problem = Slice.of(original);
        bad = problem.bad().formula();
    }

    SafetyProblem problem() {
        return problem;
    }

    TransitionSystem system() {
        return problem.system();
    }

    Term bad() {
        return bad;
    }

    List<Lemma> lemmas() {
        return List.copyOf(lemmas);
    }

    /** The lemmas as one formula. */
    Term invariant() {
        return Lemma.conjunction(system(), lemmas);
    }

    /** Adds lemmas that are inductive relative to the known ones, and tells whether any is new. */
    boolean learn(Collection<Lemma> found) {
        return lemmas.addAll(found);
    }

    /** The analysis of pairs of places, whose lemmas are known from then on. */
    PlacePairs pairs(Budget budget) {
        if (pairs == null) {
            pairs = new PlacePairs(system(), budget);
            learn(pairs.lemmas());
        }
        return pairs;
    }

    Hints hints() {
        hints = hints == null ? new Hints(problem, bad) : hints;
        return hints;
    }

    /** A solver that assumes every postcondition that can be met; the checker finds out which were needed. */
    SmtSession newSession(Budget budget) {
        Set<Term> terms =
                new LinkedHashSet<>(system().data().initialisers().asMap().values());
        terms.add(bad);
        for (Step step : system().steps()) {
            terms.add(step.guard());
            terms.addAll(step.update().asMap().values());
        }
        Set<FunctionSymbol> accepted = postconditions.accepted(Postconditions.reachableFrom(terms), budget);
        budget.requireTime();
        SmtSession session = new SmtSession();
        session.assumePostconditions(accepted);
        return session;
    }
}
