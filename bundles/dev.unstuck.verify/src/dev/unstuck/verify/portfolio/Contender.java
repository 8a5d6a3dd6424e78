package dev.unstuck.verify.portfolio;

import dev.unstuck.verify.check.ProofCache;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.BudgetSpentException;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Engine;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/** One engine in a lane, with its work so far. */
final class Contender {

    private static final int SHARES_FOR_CHECKING = 20;

    private static final int MAX_REFUSALS = 32;

    private final Engine engine;
    private final Referee referee;
    private final Progress progress;
    private Engine.Attempt attempt;
    private Claim unchecked;
    private int refusals;
    private boolean hasEnded;

    Contender(Engine engine, Referee referee, Progress progress) {
        this.engine = engine;
        this.referee = referee;
        this.progress = progress;
    }

    Engine engine() {
        return engine;
    }

    boolean hasEnded() {
        return hasEnded;
    }

    /** One engine's failure, for whatever reason, leaves the others running. */
    Optional<Win> takeTurn(Duration share, Budget budget) {
        progress.started(engine.name());
        try {
            return work(share, budget);
        } catch (BudgetSpentException paused) {
            return Optional.empty();
        } catch (OutOfMemoryError exhausted) {
            retire();
            progress.ranOutOfMemory(engine.name());
        } catch (RuntimeException | Error failure) {
            end("failed ("
                    + Objects.requireNonNullElse(
                            failure.getMessage(), failure.getClass().getSimpleName()) + ")");
        }
        return Optional.empty();
    }

    void retire() {
        hasEnded = true;
        if (attempt != null) {
            attempt.close();
        }
        attempt = null;
    }

    /** A claim whose check runs out of time is checked again in the next turn. */
    private Optional<Win> work(Duration share, Budget budget) {
        Budget turn = budget.slice(share.multipliedBy(engine.shares()));
        attempt = attempt == null ? engine.attempt(referee.problem()) : attempt;
        do {
            Claim claim = unchecked == null ? attempt.resume(turn) : unchecked;
            if (claim instanceof Claim.Paused paused) {
                progress.cleared(paused.depthCleared());
                return Optional.empty();
            }
            if (claim instanceof Claim.GaveUp gaveUp) {
                progress.cleared(gaveUp.depthCleared());
                gaveUp.obstacles().forEach(progress::met);
                end(gaveUp.reason());
                return Optional.empty();
            }
            unchecked = claim;
            Optional<Outcome> outcome =
                    referee.judge(engine.name(), claim, budget.slice(timeToCheck(claim, share, budget)));
            if (outcome.isPresent()) {
                return Optional.of(new Win(new ProofCache.Settlement(engine.name(), claim), outcome.get()));
            }
            unchecked = null;
            if (++refusals == MAX_REFUSALS) {
                end("the checkers refused its claims");
            }
        } while (!hasEnded && !turn.isSpent());
        return Optional.empty();
    }

    /** An engine that has worked for its claim is nearly always right, so checking that goes before all else. */
    private static Duration timeToCheck(Claim claim, Duration share, Budget budget) {
        boolean isBareGuess =
                claim instanceof Claim.Invariant invariant && invariant.lemmas().isEmpty();
        return share.multipliedBy(SHARES_FOR_CHECKING)
                .plus(isBareGuess ? Duration.ZERO : budget.remaining().dividedBy(2));
    }

    private void end(String how) {
        progress.ended(engine.name(), how);
        retire();
    }
}
