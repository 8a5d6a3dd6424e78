package dev.unstuck.tests.edit;

import dev.unstuck.edit.change.Edits;
import dev.unstuck.edit.change.NodeKind;
import dev.unstuck.edit.change.Operation;
import dev.unstuck.edit.label.Keys;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Event;
import dev.unstuck.model.Node;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.State;
import dev.unstuck.model.Transition;
import dev.unstuck.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.eclipse.emf.ecore.EObject;

/** Makes up operations for a model as it stands, sensible ones and others. */
record RandomOperations(Random random) {

    private static final List<String> LABELS = List.of(
            "",
            "e",
            "f?x [x > 0]",
            "[x < 2 /\\ not b] / f!x / 2",
            "e / skip; e",
            "[else]",
            "/ e } state X {",
            "e // c",
            "[",
            "f!(x + 1) [b]");
    private static final List<String> ACTIONS =
            List.of("", "entry e", "exit skip", "entry f!1\nexit e; e", "during e", "entry e }");
    private static final List<String> KINDS =
            List.of("var %s : nat", "const %s : int = 2", "event %s", "event %s : Seq(nat)", "type %s", "%s }");

    Operation next(SourceText source, String freshName) {
        Map<String, EObject> all = Keys.all(SourceFile.parse(source).unit());
        String node = pick(all, Node.class);
        String level = all.containsKey(node) ? Keys.of(all.get(node).eContainer()) : "M";
        String sibling = pick(all.keySet().stream()
                .filter(key -> all.get(key) instanceof Node
                        && level.equals(Keys.of(all.get(key).eContainer())))
                .toList());
        String container = random.nextBoolean() ? "M" : pick(all, NodeContainer.class);
        String member = pick(all, random.nextBoolean() ? Variable.class : Event.class);
        return switch (random.nextInt(15)) {
            case 0, 1 -> new Operation.AddNode(container, pick(List.of(NodeKind.values()), NodeKind.STATE));
            case 2, 3 -> new Operation.Connect(node, sibling);
            case 4 -> new Operation.Reconnect(pick(all, Transition.class), node, sibling);
            case 5, 6 -> new Operation.Move(random.nextBoolean() ? List.of(node) : List.of(node, sibling), container);
            case 7 -> new Operation.Rename(pick(List.of(node, member, pick(all, Transition.class))), freshName);
            case 8, 9 -> new Operation.Relabel(pick(all, Transition.class), pick(LABELS));
            case 10 -> new Operation.Relabel(pick(all, State.class), pick(ACTIONS));
            case 11 ->
                new Operation.Delete(
                        List.of(pick(List.of(node, member, pick(all, Connection.class))), pick(all, Transition.class)));
            case 12 ->
                new Operation.Paste(container, Edits.copy(List.of(source), source.path(), List.of(node, sibling)));
            case 13 -> new Operation.Declare("M", pick(KINDS).formatted(freshName));
            default ->
                new Operation.Relabel(member, pick(KINDS).formatted(member.substring(member.lastIndexOf(':') + 1)));
        };
    }

    private String pick(Map<String, EObject> all, Class<?> kind) {
        return pick(all.keySet().stream()
                .filter(key -> kind.isInstance(all.get(key)))
                .toList());
    }

    private String pick(List<String> choices) {
        return pick(choices, "none");
    }

    private <T> T pick(List<T> choices, T otherwise) {
        return choices.isEmpty() ? otherwise : choices.get(random.nextInt(choices.size()));
    }
}
