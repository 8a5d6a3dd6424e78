package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Controller;
import dev.unstuck.model.Named;
import dev.unstuck.model.Node;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.Notation;
import dev.unstuck.model.Part;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What is copied travels as the text of a small model, so that it can be pasted into any editor. */
final class Clipboard {

    private Clipboard() {}

    static String write(Draft draft, List<String> keys) {
        Group group = Group.of(keys.stream()
                .flatMap(key -> Keys.find(draft.unit(), key).stream())
                .filter(element ->
                        element instanceof Node || element.eContainer() instanceof Composite && element instanceof Part)
                .map(Named.class::cast)
                .toList());
        Refused.unless(!group.vertices().isEmpty(), "Nothing to copy.");
        String vertices = block(group.excerpts(group.vertices(), Map.of()));
        String edges = block(group.excerpts(group.edges(), Map.of()));
        Named first = group.vertices().get(0);
        if (draft.notation() == Notation.STM) {
            String finals = group.finals().stream()
                    .map(node -> " " + Phrase.spelling(node))
                    .collect(Collectors.joining());
            return "statemachine Copied\nstates\n" + vertices + "initial " + Phrase.spelling(first) + "\n"
                    + (finals.isEmpty() ? "" : "finals" + finals + "\n")
                    + (edges.isEmpty() ? "" : "transitions\n" + edges);
        }
        String keyword =
                first instanceof Node ? "stm" : first.eContainer() instanceof Controller ? "controller" : "module";
        return keyword + " Copied {\n" + vertices + edges + "}\n";
    }

    static void paste(Draft draft, Named target, String text) {
        Named source = read(draft.notation(), text);
        boolean fits =
                source instanceof NodeContainer ? target instanceof NodeContainer : source.eClass() == target.eClass();
        Refused.unless(fits, "What was copied does not fit into " + target.getName() + ".");
        if (target instanceof NodeContainer) {
            draft.container(Keys.of(target));
        }
        Group.of(Group.verticesOf(source))
                .writeInto(draft, target)
                .forEach((original, name) -> draft.copied(original, target, name));
    }

    private static Named read(Notation notation, String text) {
        String nothing = "The clipboard holds no part of a diagram in this file's notation.";
        try {
            return Scaffold.parse(notation, "", text, "").unit().getDeclarations().stream()
                    .filter(declaration -> !Group.verticesOf(declaration).isEmpty())
                    .findFirst()
                    .orElseThrow(() -> new Refused(nothing));
        } catch (Refused unreadable) {
            throw new Refused(nothing);
        }
    }

    private static String block(List<List<String>> excerpts) {
        return excerpts.stream()
                .flatMap(List::stream)
                .map(line -> "\t" + line + "\n")
                .collect(Collectors.joining());
    }
}
