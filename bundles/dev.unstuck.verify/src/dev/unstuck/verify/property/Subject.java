package dev.unstuck.verify.property;

import dev.unstuck.semantics.contract.Goal;
import dev.unstuck.semantics.lower.LoweredComponent;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.verify.engine.Condition;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the properties need to know of a component. The induction rule does without its system, so that is lazy. */
public final class Subject {
    private final Supplier<TransitionSystem> construction;
    private final List<Origin> elements;
    private final Supplier<List<Goal>> goals;
    private TransitionSystem system;

    private Subject(Supplier<TransitionSystem> construction, List<Origin> elements, Supplier<List<Goal>> goals) {
        this.construction = construction;
        this.elements = elements;
        this.goals = goals;
    }

    public static Subject of(LoweredComponent component) {
        return new Subject(
                component::system, component.elements(), () -> component.goals().orElse(List.of()));
    }

    public static Subject of(TransitionSystem system) {
        Subject subject = new Subject(() -> system, List.of(), List::of);
        subject.system = system;
        return subject;
    }

    public TransitionSystem system() {
        if (system == null) {
            system = construction.get();
        }
        return system;
    }

    public boolean wasSystemNeeded() {
        return system != null;
    }

    /** Its nodes and transitions, whether or not they have a step. */
    public List<Origin> elements() {
        return elements;
    }

    /** Those of the induction rule for deadlock freedom; none where the rule does not apply. */
    List<Condition> obligations() {
        return goals.get().stream().flatMap(Subject::conditionsOf).toList();
    }

    private static Stream<Condition> conditionsOf(Goal goal) {
        return goal.obligations().stream()
                .map(obligation -> new Condition(
                        obligation.condition().name().toLowerCase(Locale.ROOT) + "condition of "
                                + goal.node().name(),
                        Optional.of(goal.node()),
                        obligation.formula()));
    }
}
