package dev.unstuck.verify.search;

import dev.unstuck.semantics.run.Run;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Value;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Claim;
import dev.unstuck.verify.engine.Engine;
import dev.unstuck.verify.engine.SafetyProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Long runs on sampled values. They keep no states, so they reach depths that breadth-first search cannot. */
final class ConcreteWalks implements Engine.Attempt {
    private final StateSpace space;
    private final Scheduler scheduler;
    private final Confirmation confirmation;
    private final List<Run.Firing> firings = new ArrayList<>();
    private List<State> starts;
    private State start;
    private State state;

    ConcreteWalks(SafetyProblem problem) {
        space = new StateSpace(problem);
        scheduler = new Scheduler(space.system());
        confirmation = new Confirmation(problem);
    }

    @Override
    public Claim resume(Budget slice) {
        space.spend(slice);
        starts = starts == null ? space.starts() : starts;
        while (!slice.isSpent()) {
            if (starts.isEmpty() || confirmation.isHopeless()) {
                return new Claim.GaveUp(starts.isEmpty() ? "it can compute no first state" : Confirmation.HOPELESS);
            }
            if (state == null) {
                scheduler.startWalk();
                firings.clear();
                start = scheduler.any(starts);
                state = start;
            }
            if (!advance()) {
                Optional<Run> run = confirmation.of(space.run(start, firings), slice);
                state = null;
                if (run.isPresent()) {
                    return new Claim.Counterexample(confirmation.shortened(run.get(), slice));
                }
            }
        }
        return new Claim.Paused(Claim.NO_DEPTH);
    }

    /** Takes one step, or ends the walk. False if the state is bad. */
    private boolean advance() {
        Run.Firing firing = null;
        for (Step step : scheduler.order(state.locations())) {
            List<Map<Symbol, Value>> options = space.options(state, step);
            if (!options.isEmpty()) {
                firing = new Run.Firing(step.index(), scheduler.any(options));
                break;
            }
        }
        if (space.isBad(state, firing != null)) {
            return false;
        }
        if (firing == null || scheduler.isWalkOver()) {
            state = null;
        } else {
            Step step = space.system().steps().get(firing.step());
            state = space.after(state, step, firing.choices()).orElse(null);
            scheduler.took(step);
            firings.add(firing);
        }
        return true;
    }

    @Override
    public void close() {
        space.close();
    }
}
