package dev.unstuck.verify.search;

import dev.unstuck.semantics.run.Run;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Value;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Engine;
import dev.unstuck.verify.engine.SafetyProblem;
import dev.unstuck.verify.smt.Answer;
import dev.unstuck.verify.smt.SmtSession;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Long runs whose inputs, constants and functions stay open. The solver says which steps can come next, and whether some
 * values make the state bad, so these find what is both deep and needs exact values.
 */
final class SymbolicWalks implements Engine.Attempt {
    private static final Duration TIME_FOR_QUESTION = Duration.ofMillis(500);
    private static final int MAX_CACHED = 50_000;

    private final SafetyProblem problem;
    private final Scheduler scheduler;
    private final Confirmation confirmation;
    private final Map<Term, Boolean> everBad = new HashMap<>();
    private final Map<Term, Boolean> refuted = new HashMap<>();
    private final SmtSession session = new SmtSession();
    private final SmtSession anywhere = new SmtSession();
    private SymbolicPath path;

    SymbolicWalks(SafetyProblem original) {
        problem = DeadData.removedFrom(original);
        scheduler = new Scheduler(problem.system());
        confirmation = new Confirmation(original);
    }

    @Override
    public Claim resume(Budget slice) {
        while (!slice.isSpent()) {
            if (confirmation.isHopeless()) {
                return new Claim.GaveUp(Confirmation.HOPELESS);
            }
            if (path == null) {
                scheduler.startWalk();
                session.push();
                path = new SymbolicPath(problem.system(), session, false);
            }
            if (mayBeBad(slice)) {
                Optional<Run> run = confirmation.along(path.steps(), slice);
                endWalk();
                if (run.isPresent()) {
                    return new Claim.Counterexample(confirmation.shortened(run.get(), slice));
                }
                session.assumePostconditions(confirmation.functions());
            } else if (scheduler.isWalkOver() || !advance(slice)) {
                endWalk();
            }
        }
        return new Claim.Paused(Claim.NO_DEPTH);
    }

    private void endWalk() {
        session.pop();
        refuted.clear();
        path = null;
    }

    /** Most places are safe whatever came before, which is asked only once. */
    private boolean mayBeBad(Budget slice) {
        Term bad = problem.bad().at(path.locations());
        if (bad instanceof Value.Bool known) {
            return known.value();
        }
        if (everBad.size() >= MAX_CACHED) {
            everBad.clear();
        }
        return everBad.computeIfAbsent(bad, formula -> ask(anywhere, formula, slice) != Answer.UNSAT)
                && isPossible(path.now(bad), slice);
    }

    private boolean advance(Budget slice) {
        for (Step step : scheduler.order(path.locations())) {
            if (isPossible(path.guardOf(step), slice)) {
                path.take(step);
                scheduler.took(step);
                return true;
            }
        }
        return false;
    }

    private boolean isPossible(Term condition, Budget slice) {
        if (condition instanceof Value.Bool known) {
            return known.value();
        }
        if (!refuted.containsKey(condition) && ask(session, condition, slice) == Answer.SAT) {
            return true;
        }
        refuted.put(condition, true);
        return false;
    }

    private static Answer ask(SmtSession solver, Term formula, Budget slice) {
        Answer answer = solver.check(slice.slice(TIME_FOR_QUESTION), List.of(formula));
        if (answer == Answer.UNKNOWN) {
            slice.requireTime();
        }
        return answer;
    }

    @Override
    public void close() {
        session.close();
        anywhere.close();
    }
}
