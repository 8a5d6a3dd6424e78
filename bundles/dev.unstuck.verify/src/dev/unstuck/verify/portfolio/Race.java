package dev.unstuck.verify.portfolio;

import dev.unstuck.verify.check.ProofCache;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Engine;
import dev.unstuck.verify.engine.SafetyProblem;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/** One problem's proving and refuting lanes, run side by side until the first checked verdict. */
final class Race {

    /** How long a finished exhaustive search waits for the quick provers, so that the method rarely depends on timing. */
    private static final Duration GRACE = Duration.ofSeconds(1);

    /** How long it waits for any prover if a certificate is wanted. */
    private static final Duration GRACE_FOR_CERTIFICATE = Duration.ofSeconds(15);

    private final SafetyProblem problem;
    private final Referee referee;
    private final Progress progress;
    private final boolean wantsCertificate;
    private final CompletableFuture<Optional<Win>> decided = new CompletableFuture<>();
    private final CompletableFuture<Optional<Win>> proversHadTheirChance = new CompletableFuture<>();
    private final AtomicReference<Win> exhausted = new AtomicReference<>();
    private final AtomicInteger running = new AtomicInteger(2);

    /** A checked outcome and the claim behind it. */
    record Win(ProofCache.Settlement settlement, Outcome outcome) {}

    Race(SafetyProblem problem, Referee referee, Progress progress, boolean wantsCertificate) {
        this.problem = problem;
        this.referee = referee;
        this.progress = progress;
        this.wantsCertificate = wantsCertificate;
    }

    /** Returns within the budget. The lanes are told to stop, but not waited for. */
    Optional<Win> run(List<Engine> provers, List<Engine> refuters, Budget budget) {
        Budget shared = budget.slice(budget.remaining());
        progress.expect(provers);
        progress.expect(refuters);
        decided.thenRun(shared::cancel);
        Threads.start("prover", () -> prove(provers, shared));
        Threads.start("refuter", () -> refute(refuters, shared));
        try {
            return Threads.await(decided, budget).or(() -> Optional.ofNullable(exhausted.get()));
        } finally {
            shared.cancel();
        }
    }

    private void prove(List<Engine> provers, Budget budget) {
        Set<Engine> quick = provers.stream().filter(Engine::isQuick).collect(Collectors.toSet());
        try {
            new Lane(problem, this::accepts, progress).run(provers, budget, engine -> {
                if (quick.remove(engine) && quick.isEmpty() && !wantsCertificate) {
                    proversHadTheirChance.complete(Optional.empty());
                }
            });
        } finally {
            proversHadTheirChance.complete(Optional.empty());
            laneEnded();
        }
    }

    private void refute(List<Engine> refuters, Budget budget) {
        Budget own = budget.slice(budget.remaining());
        try {
            new Lane(problem, this::accepts, progress).run(refuters, own, engine -> {
                if (exhausted.get() != null) {
                    own.cancel();
                }
            });
            if (exhausted.get() != null) {
                Threads.await(proversHadTheirChance, budget.slice(wantsCertificate ? GRACE_FOR_CERTIFICATE : GRACE));
                decided.complete(Optional.of(exhausted.get()));
            }
        } finally {
            laneEnded();
        }
    }

    private boolean accepts(String method, Claim claim, Budget budget) {
        Optional<Win> win = referee.judge(method, claim, budget)
                .map(outcome -> new Win(new ProofCache.Settlement(method, claim), outcome));
        if (claim instanceof Claim.Exhausted) {
            win.ifPresent(exhausted::set);
        } else if (win.isPresent()) {
            decided.complete(win);
        }
        return win.isPresent();
    }

    private void laneEnded() {
        if (running.decrementAndGet() == 0) {
            decided.complete(Optional.empty());
        }
    }
}
