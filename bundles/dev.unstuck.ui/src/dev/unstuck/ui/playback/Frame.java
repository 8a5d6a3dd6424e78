package dev.unstuck.ui.playback;

import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Origin;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;

/**
 * One moment of a counterexample or a simulation. Elements are given by qualified name.
 *
 * @param component the qualified name of the component that runs
 * @param step an index into the trace's entries
 * @param stale whether the model has changed since the trace was made
 * @param moves in a simulation, what takes each enabled step, by its transition or else by what holds its statement;
 * to be run on the UI thread
 */
public record Frame(
        IProject project, String component, Trace trace, int step, boolean stale, Map<String, Runnable> moves) {

    public Trace.Entry entry() {
        return trace.entries().get(step);
    }

    public boolean isLast() {
        return step == trace.entries().size() - 1;
    }

    /** The active states and waiting junctions. */
    public Set<String> active() {
        return entry().active().stream().map(Origin::element).collect(Collectors.toSet());
    }

    /** The transitions that this step took. */
    public Set<String> taken() {
        return entry().origins().stream()
                .filter(origin -> origin.kind() == Origin.Kind.TRANSITION)
                .map(Origin::element)
                .collect(Collectors.toSet());
    }

    /** Whether nothing at all can go on. In a simulation some transitions may be blocked while others are not. */
    public boolean stuck() {
        return !blocked().isEmpty() && moves.isEmpty();
    }

    /** What cannot go on, and why. Empty before the last step. */
    public List<Trace.Blocked> blocked() {
        return isLast() ? trace.blocked() : List.of();
    }
}
