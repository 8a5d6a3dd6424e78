package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Roles;
import dev.unstuck.edit.label.Slot;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.model.Initial;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Node;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.Notation;
import dev.unstuck.model.Transition;
import dev.unstuck.model.UnstuckPackage;
import java.util.List;

/** Draws transitions, and moves their ends. */
final class TransitionEdits {

    private TransitionEdits() {}

    static void connect(Draft draft, Node source, Node target) {
        requireJoinable(source, target);
        NodeContainer container = (NodeContainer) source.eContainer();
        String name = new FreshNames(container).numbered("t", 0);
        String from = "from " + Phrase.spelling(source);
        String to = "to " + Phrase.spelling(target);
        if (draft.notation() == Notation.STM) {
            Section.TRANSITIONS.add(draft, (Machine) container, name + " " + from + " " + to);
        } else {
            String step = draft.lines().indentStep();
            List<String> lines = spreadsTransitions(draft)
                    ? List.of("transition " + name + " {", step + from, step + to, "}")
                    : List.of("transition " + name + " { " + from + " " + to + " }");
            new Braces(draft, container).add(container.getNodes(), List.of(), container.getTransitions(), lines);
        }
        draft.created(container, name);
    }

    static void reconnect(Draft draft, Transition transition, Node source, Node target) {
        requireJoinable(source, target);
        Refused.unless(source.eContainer() == transition.eContainer(), "A transition stays on its own level.");
        draft.patch()
                .replace(Phrase.of(transition, UnstuckPackage.Literals.TRANSITION__SOURCE), Phrase.spelling(source));
        draft.patch()
                .replace(Phrase.of(transition, UnstuckPackage.Literals.TRANSITION__TARGET), Phrase.spelling(target));
    }

    private static void requireJoinable(Node source, Node target) {
        Refused.unless(source.eContainer() == target.eContainer(), "A transition cannot cross levels.");
        Refused.unless(!Roles.isFinal(source), "No transition can leave a final state.");
        Refused.unless(!(target instanceof Initial), "No transition can enter an initial node.");
    }

    /** Whether the file's first transition has a line for each clause. */
    private static boolean spreadsTransitions(Draft draft) {
        return Keys.all(draft.unit()).values().stream()
                .filter(Transition.class::isInstance)
                .findFirst()
                .map(first -> draft.lines().spansLines(Phrase.of(first).start(), Slot.start((Transition) first)))
                .orElse(false);
    }
}
