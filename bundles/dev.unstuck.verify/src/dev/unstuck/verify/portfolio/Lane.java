package dev.unstuck.verify.portfolio;

import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Engine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Gives some engines turns on one thread, each round twice as long as the last, so that easy cases end early. */
final class Lane {

    private static final Duration FIRST_SHARE = Duration.ofMillis(50);
    private static final Duration LONGEST_SHARE = Duration.ofHours(1);

    private final List<Contender> waiting = new ArrayList<>();

    Lane(List<Engine> engines, Referee referee, Progress progress) {
        engines.forEach(engine -> waiting.add(new Contender(engine, referee, progress)));
    }

    /** Tells of each turn that brings no win, and of the first win. The engines are closed only after that. */
    void run(Budget budget, Consumer<Engine> afterTurn, Consumer<Win> onWin) {
        try {
            for (Duration share = FIRST_SHARE; !waiting.isEmpty(); share = longer(share)) {
                for (Contender contender : List.copyOf(waiting)) {
                    if (budget.isSpent()) {
                        return;
                    }
                    Optional<Win> win = contender.takeTurn(share, budget);
                    if (win.isPresent()) {
                        onWin.accept(win.get());
                        return;
                    }
                    waiting.removeIf(Contender::hasEnded);
                    afterTurn.accept(contender.engine());
                }
            }
        } finally {
            waiting.forEach(Contender::retire);
        }
    }

    private static Duration longer(Duration share) {
        return share.compareTo(LONGEST_SHARE) < 0 ? share.multipliedBy(2) : share;
    }
}
