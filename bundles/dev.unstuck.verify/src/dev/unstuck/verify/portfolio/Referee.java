package dev.unstuck.verify.portfolio;

import dev.unstuck.semantics.run.Run;
import dev.unstuck.verify.check.Discharge;
import dev.unstuck.verify.check.InvariantChecker;
import dev.unstuck.verify.check.InvariantPrinter;
import dev.unstuck.verify.check.OpenCondition;
import dev.unstuck.verify.check.ProofCache;
import dev.unstuck.verify.check.TraceChecker;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.SafetyProblem;
import java.util.List;
import java.util.Optional;

/** Hands each claim to its checker. It is the only place where a claim becomes a verdict. Thread-safe. */
final class Referee {

    private final SafetyProblem problem;
    private final InvariantChecker invariants;
    private final Progress progress;

    Referee(SafetyProblem problem, ProofCache cache, Progress progress) {
        this.problem = problem;
        this.invariants = new InvariantChecker(cache);
        this.progress = progress;
    }

    SafetyProblem problem() {
        return problem;
    }

    /** The outcome, if the claim stands. */
    Optional<Outcome> judge(String method, Claim claim, Budget budget) {
        if (claim instanceof Claim.Invariant invariant) {
            return judgeInvariant(method, invariant, budget);
        }
        if (claim instanceof Claim.Counterexample counterexample) {
            return judgeRun(method, counterexample.run(), budget);
        }
        if (claim instanceof Claim.Exhausted exhausted) {
            String counted = method + " (" + exhausted.states() + (exhausted.states() == 1 ? " state)" : " states)");
            return Optional.of(new Outcome.Proved(counted, List.of(), List.of(), Optional.empty()));
        }
        return Optional.empty();
    }

    private Optional<Outcome> judgeInvariant(String method, Claim.Invariant claim, Budget budget) {
        Discharge discharge = invariants.check(problem, claim, budget);
        if (discharge instanceof Discharge.Open open) {
            open.obstacles().forEach(progress::metObstacle);
            if (claim.lemmas().isEmpty() && claim.depth() == 1 && claim.focus().isEmpty()) {
                progress.leftOpen(OpenCondition.of(open, problem.system()));
            }
            return Optional.empty();
        }
        return Optional.of(Outcome.Proved.of(
                method, InvariantPrinter.print(problem.system(), claim.lemmas()), (Discharge.Valid) discharge));
    }

    private Optional<Outcome> judgeRun(String method, Run run, Budget budget) {
        TraceChecker.Replay replay = TraceChecker.check(problem, run, budget);
        if (replay instanceof TraceChecker.Refused refused) {
            progress.refusedRun(refused.reason());
            return Optional.empty();
        }
        return Optional.of(new Outcome.Violated(method, run, ((TraceChecker.Confirmed) replay).path()));
    }
}
