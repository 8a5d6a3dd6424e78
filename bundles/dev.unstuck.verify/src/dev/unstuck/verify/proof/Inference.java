package dev.unstuck.verify.proof;

import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Lemma;
import dev.unstuck.verify.engine.Place;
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
    private final Patience patience = new Patience();
    private List<Site> sites;
    private Rehearsal rehearsal;
    private Deque<Propagation> queue;

    /** How many propagations in a row had nothing to do. */
    private int idle;

    Inference(Knowledge known, Function<Sites, List<Site>> split) {
        super(known);
        this.split = split;
    }

    @Override
    Claim work(Budget slice) {
        if (!known.admits(this)) {
            return new Claim.Paused(Claim.NO_DEPTH);
        }
        if (sites == null) {
            sites = split.apply(new Sites(known, () -> Suspects.of(known, session(slice), slice)));
            rehearsal = new Rehearsal(known.system(), sites);
        }
        if (sites.isEmpty()) {
            return Knowledge.NOT_APPLICABLE;
        }
        boolean isCostly = sites.stream().anyMatch(Site::isCostly);
        if (isCostly && known.hasRivals(this)) {
            known.dismiss(this);
            return new Claim.Paused(Claim.NO_DEPTH);
        }
        rehearsal.finish(slice);
        if (queue == null) {
            queue = new ArrayDeque<>(propagations(slice));
        }
        reachFixpoint(slice);
        List<Lemma> found =
                sites.stream().flatMap(site -> site.lemmas().stream()).toList();
        // Products that do not end the proof would only slow the other provers down.
        if (!isCostly) {
            known.learn(found);
        }
        return conclusion(known.with(found), slice).orElseGet(() -> patience.grow() ? startOver() : Knowledge.TOO_WEAK);
    }

    /** Facts that were given up for lack of time get another chance, after the other engines have had theirs. */
    private Claim startOver() {
        sites = null;
        queue = null;
        idle = 0;
        known.dismiss(this);
        return new Claim.Paused(Claim.NO_DEPTH);
    }

    /** Lemmas about control alone would slow every query down. The pairs of places stand in for them. */
    private List<Propagation> propagations(Budget slice) {
        boolean ignoresControl = known.system().parts().size() == 1
                && sites.stream().map(Site::place).allMatch(Place::isEverywhere);
        Optional<PlacePairs> pairs = ignoresControl ? Optional.empty() : Optional.of(known.pairs(slice));
        List<Lemma> aboutData = known.lemmas().stream()
                .filter(lemma -> !known.isAboutControl(lemma))
                .toList();
        return new Propagations(known.system(), aboutData, sites, pairs).all(patience, slice);
    }

    private void reachFixpoint(Budget slice) {
        while (idle < queue.size()) {
            slice.requireTime();
            if (queue.peek().isStale()) {
                idle = 0;
                queue.peek().run(session(slice), slice);
            } else {
                idle++;
            }
            queue.add(queue.remove());
        }
    }
}
