package dev.unstuck.verify.proof;

import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Lemma;
import dev.unstuck.verify.smt.SmtSession;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Finds the strongest inductive invariant that the sites' domains can express. It begins by believing that no state is
 * reachable, asks the solver for a step that breaks the belief, admits the state after it, and repeats.
 */
final class Inference extends SolverAttempt {

    private final Function<Sites, List<Site>> split;
    private Deque<Propagation> queue;
    private List<Site> sites;

    /** How many propagations in a row had nothing to do. */
    private int idle;

    Inference(Knowledge known, Function<Sites, List<Site>> split) {
        super(known);
        this.split = split;
    }

    @Override
    Claim work(Budget slice) {
        if (queue == null) {
            sites = split.apply(new Sites(known, () -> Suspects.of(known, session(slice), slice)));
            if (sites.isEmpty()) {
                return Knowledge.NOT_APPLICABLE;
            }
            Optional<PlacePairs> pairs =
                    sites.stream().allMatch(site -> site.place().isEverywhere())
                            ? Optional.empty()
                            : Optional.of(known.pairs(slice));
            queue = new ArrayDeque<>(Propagation.all(known.system(), sites, pairs));
        }
        SmtSession solver = session(slice);
        known.learn(assuming(solver, known.invariant(), () -> fixpoint(solver, slice)));
        return conclusion(slice).orElse(Knowledge.TOO_WEAK);
    }

    private List<Lemma> fixpoint(SmtSession solver, Budget slice) {
        while (idle < queue.size()) {
            slice.requireTime();
            if (queue.peek().isStale()) {
                idle = 0;
                queue.peek().run(solver, slice);
            } else {
                idle++;
            }
            queue.add(queue.remove());
        }
        return sites.stream().flatMap(site -> site.lemmas().stream()).toList();
    }
}
