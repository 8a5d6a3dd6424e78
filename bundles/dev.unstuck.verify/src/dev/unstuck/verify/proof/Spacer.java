package dev.unstuck.verify.proof;

import com.microsoft.z3.Context;
import com.microsoft.z3.Z3Exception;
import dev.unstuck.semantics.eval.UndecidedException;
import dev.unstuck.semantics.system.StateFormulas;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Lemma;
import dev.unstuck.verify.engine.Unrolling;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Asks Z3's Horn solver, which finds linear inequalities that no guard suggests. It sees only the numbers, booleans and
 * enumerations. Its invariant is a guess like any other, and its counterexamples are ignored.
 */
final class Spacer extends SolverAttempt {

    /** Each slice starts afresh, so a shorter one would be wasted. Spacer can also crash, so it goes last. */
    private static final Duration SHORTEST_SLICE = Duration.ofMillis(150);

    private final List<Term> state = new ArrayList<>();

    Spacer(Knowledge known) {
        super(known);
        TransitionSystem system = known.system();
        system.parts().forEach(part -> state.add(part.control()));
        Stream.concat(system.data().constants().stream(), system.data().variables().stream())
                .filter(symbol -> Linearisation.supports(symbol.sort()))
                .forEach(state::add);
    }

    @Override
    Claim work(Budget slice) {
        if (slice.remaining().compareTo(SHORTEST_SLICE) < 0) {
            return new Claim.Paused(Claim.NO_DEPTH);
        }
        try (Context z3 = new Context()) {
            Optional<Term> invariant = solve(z3, slice);
            if (invariant.isEmpty()) {
                return new Claim.GaveUp("it found no invariant");
            }
            // What Spacer says is not yet knowledge: the other provers must not build on it.
            Set<Lemma> guess = new LinkedHashSet<>(known.lemmas());
            Terms.conjuncts(invariant.get()).forEach(fact -> guess.add(Lemma.everywhere(fact)));
            return claim(List.copyOf(guess), slice);
        } catch (Z3Exception | UndecidedException failure) {
            slice.requireTime();
            return new Claim.GaveUp(failure.getMessage().lines().findFirst().orElse("it failed"));
        }
    }

    private Optional<Term> solve(Context z3, Budget slice) {
        TransitionSystem system = known.system();
        HornClauses clauses = new HornClauses(z3, state);
        Term invariant = known.invariant();
        clauses.addStart(after(Unrolling.start(system)));
        for (Step step : system.steps()) {
            slice.requireTime();
            Term enabled = Terms.and(invariant, StateFormulas.possible(system, step), step.guard());
            clauses.addStep(enabled, after(Unrolling.changes(system, step)));
        }
        return clauses.separate(Terms.and(invariant, known.bad()), slice)
                .map(new SpacerAnswer(
                        state.stream().map(Linearisation::asNumber).toList())::read);
    }

    private List<Term> after(Substitution changes) {
        return state.stream().map(changes::apply).toList();
    }
}
