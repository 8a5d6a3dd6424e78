package dev.unstuck.verify.property;

import dev.unstuck.semantics.eval.UndecidedException;
import dev.unstuck.semantics.run.Configuration;
import dev.unstuck.semantics.run.Interpreter;
import dev.unstuck.semantics.run.Run;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.system.Part;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The nodes and transitions that the interpreter has reached. It explores by itself for as long as that pays, steering
 * each input towards a step that has not been taken, so that most models need no solver.
 */
final class Coverage {
    static final String METHOD = "replayed runs";
    static final String NO_CERTIFICATE = "it rests on replayed runs";

    /** How many configurations in a row may bring nothing new. */
    private static final int PATIENCE = 1500;

    private final TransitionSystem system;
    private final Oracle oracle;
    private final Set<Origin> missing;
    private final BitSet taken = new BitSet();

    Coverage(TransitionSystem system, Collection<Origin> wanted, Oracle oracle) {
        this.system = system;
        this.oracle = oracle;
        missing = new LinkedHashSet<>(wanted);
        enteredAtStart(system).forEach(missing::remove);
    }

    static List<Origin> enteredAtStart(TransitionSystem system) {
        return system.parts().stream()
                .flatMap(part -> part.locations().get(Part.START).active().stream())
                .toList();
    }

    static List<Step> stepsThrough(TransitionSystem system, Set<Origin> elements) {
        return system.steps().stream()
                .filter(step -> step.origins().stream().anyMatch(elements::contains))
                .toList();
    }

    Set<Origin> missing() {
        return new LinkedHashSet<>(missing);
    }

    /** Replays a run, and explores from its end. */
    void add(Run run) {
        Interpreter interpreter = oracle.interpreter(system, run.interpretation());
        Deque<Configuration> frontier = new ArrayDeque<>();
        try {
            frontier.add(interpreter.replay(run).get(run.firings().size()));
        } catch (UndecidedException noStart) {
            return;
        }
        run.firings().forEach(firing -> mark(system.steps().get(firing.step())));
        Set<Configuration> seen = new HashSet<>(frontier);
        int fruitless = 0;
        while (!frontier.isEmpty() && !missing.isEmpty() && fruitless++ < PATIENCE && !oracle.isSpent()) {
            Configuration at = frontier.poll();
            for (Step step : interpreter.candidates(at)) {
                List<Configuration> successors = successors(interpreter, at, step);
                if (!successors.isEmpty() && mark(step)) {
                    fruitless = 0;
                    successors.stream().filter(seen::add).forEach(frontier::addFirst);
                } else {
                    successors.stream().filter(seen::add).forEach(frontier::addLast);
                }
            }
        }
    }

    /** Says whether the step is new. */
    private boolean mark(Step step) {
        boolean isNew = !taken.get(step.index());
        taken.set(step.index());
        step.origins().forEach(missing::remove);
        return isNew;
    }

    private List<Configuration> successors(Interpreter interpreter, Configuration at, Step step) {
        List<Configuration> successors = new ArrayList<>();
        take(interpreter, at, step, step.guard()).ifPresent(successors::add);
        if (!successors.isEmpty() && !step.choices().isEmpty()) {
            for (Step next : interpreter.candidates(successors.get(0))) {
                if (!taken.get(next.index())) {
                    Term leadsOn = Terms.and(step.guard(), step.update().apply(next.someChoiceFits()));
                    take(interpreter, at, step, leadsOn).ifPresent(successors::add);
                }
            }
        }
        return successors;
    }

    private static Optional<Configuration> take(Interpreter interpreter, Configuration at, Step step, Term wish) {
        try {
            return interpreter
                    .evaluator()
                    .solve(step.choices(), wish, at::valueOf)
                    .map(choices -> interpreter.fire(at, new Run.Firing(step.index(), choices)));
        } catch (UndecidedException leftToTheEngines) {
            return Optional.empty();
        }
    }
}
