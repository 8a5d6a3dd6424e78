package dev.unstuck.verify.portfolio;

import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.BudgetSpentException;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Engine;
import dev.unstuck.verify.engine.SafetyProblem;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Gives some engines turns on one thread, each round twice as long as the last, so that easy cases end early. */
final class Lane {

    private static final Duration FIRST_SLICE = Duration.ofMillis(50);
    private static final Duration LONGEST_SLICE = Duration.ofHours(1);

    /** Checking a claim is likelier to pay than seeking another. */
    private static final int SHARES_FOR_CHECKING = 20;

    private static final int MAX_REFUSALS = 32;

    private final SafetyProblem problem;
    private final Judge judge;
    private final Progress progress;

    private enum Standing {
        PAUSED,
        REFUSED,
        ENDED
    }

    /** Where claims go. */
    interface Judge {
        boolean accepts(String method, Claim claim, Budget budget);
    }

    /** An engine with its work so far. */
    private static final class Contender {
        private final Engine engine;
        private Engine.Attempt attempt;
        private Claim unchecked;
        private int refusals;

        Contender(Engine engine) {
            this.engine = engine;
        }

        void retire() {
            if (attempt != null) {
                attempt.close();
            }
            attempt = null;
        }
    }

    Lane(SafetyProblem problem, Judge judge, Progress progress) {
        this.problem = problem;
        this.judge = judge;
        this.progress = progress;
    }

    /** @param afterTurn told of each engine whose turn is over */
    void run(List<Engine> engines, Budget budget, Consumer<Engine> afterTurn) {
        Deque<Contender> waiting = new ArrayDeque<>();
        engines.forEach(engine -> waiting.add(new Contender(engine)));
        try {
            for (Duration slice = FIRST_SLICE; !waiting.isEmpty() && !budget.isSpent(); slice = longer(slice)) {
                for (int turns = waiting.size(); turns > 0 && !budget.isSpent(); turns--) {
                    Contender next = waiting.peek();
                    boolean goesOn = guardedTurn(next, waiting.size() == 1 ? LONGEST_SLICE : slice, budget);
                    waiting.remove();
                    if (goesOn) {
                        waiting.add(next);
                    } else {
                        next.retire();
                    }
                    afterTurn.accept(next.engine);
                }
            }
        } finally {
            waiting.forEach(Contender::retire);
        }
    }

    /** One engine's failure, for whatever reason, leaves the others running. */
    private boolean guardedTurn(Contender contender, Duration slice, Budget budget) {
        String name = contender.engine.name();
        progress.started(name);
        try {
            Budget turn = budget.slice(slice.multipliedBy(contender.engine.shares()));
            Standing standing;
            do {
                standing = advance(contender, turn, budget, slice.multipliedBy(SHARES_FOR_CHECKING));
            } while (standing == Standing.REFUSED && !turn.isSpent());
            return standing != Standing.ENDED;
        } catch (BudgetSpentException paused) {
            return true;
        } catch (OutOfMemoryError exhausted) {
            contender.retire();
            progress.ranOutOfMemory(name);
        } catch (RuntimeException | StackOverflowError | LinkageError failure) {
            progress.failed(name, failure);
        }
        return false;
    }

    private Standing advance(Contender contender, Budget turn, Budget budget, Duration timeForChecking) {
        String name = contender.engine.name();
        if (contender.attempt == null) {
            contender.attempt = contender.engine.attempt(problem);
        }
        Claim claim = contender.unchecked != null ? contender.unchecked : contender.attempt.resume(turn);
        if (claim instanceof Claim.Paused paused) {
            progress.cleared(paused.depthCleared());
            return Standing.PAUSED;
        }
        if (claim instanceof Claim.GaveUp gaveUp) {
            progress.cleared(gaveUp.depthCleared());
            progress.ended(name, gaveUp.reason());
            return Standing.ENDED;
        }
        contender.unchecked = claim;
        if (judge.accepts(name, claim, budget.slice(timeForChecking))) {
            return Standing.ENDED;
        }
        contender.unchecked = null;
        progress.ended(name, "the checkers refused its claim");
        return ++contender.refusals < MAX_REFUSALS ? Standing.REFUSED : Standing.ENDED;
    }

    private static Duration longer(Duration slice) {
        return slice.compareTo(LONGEST_SLICE) < 0 ? slice.multipliedBy(2) : slice;
    }
}
