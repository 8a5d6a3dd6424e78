package dev.unstuck.verify.property;

import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.system.Part;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The nodes and transitions that the interpreter has not yet reached. */
final class Coverage {
    static final String METHOD = "replayed runs";
    static final String NO_CERTIFICATE = "it rests on replayed runs";

    private final Set<Origin> missing;
    private final BitSet taken = new BitSet();

    Coverage(TransitionSystem system, Collection<Origin> wanted) {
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
        return Collections.unmodifiableSet(missing);
    }

    /** The interpreter has taken the step. */
    void add(Step step) {
        if (!taken.get(step.index())) {
            taken.set(step.index());
            step.origins().forEach(missing::remove);
        }
    }
}
