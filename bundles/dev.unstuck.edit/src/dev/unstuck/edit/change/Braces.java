package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Declaration;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.edit.text.Token;
import dev.unstuck.model.Named;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Adds members between the braces of a RoboChart element, each after the last of its kind. */
final class Braces {

    private final Draft draft;
    private final Phrase element;

    Braces(Draft draft, Named container) {
        this.draft = draft;
        element = Phrase.of(container);
        Refused.unless(element.last().is("}"), container.getName() + " has no body.");
    }

    /** Adds nodes and transitions, or parts and connections. */
    void add(
            List<? extends EObject> vertices,
            List<String> newVertices,
            List<? extends EObject> edges,
            List<String> newEdges) {
        int afterVertices = after(vertices);
        int afterEdges = after(edges);
        if (afterVertices == afterEdges) {
            insert(
                    afterEdges,
                    Stream.concat(newVertices.stream(), newEdges.stream()).toList());
        } else {
            insert(afterVertices, newVertices);
            insert(afterEdges, newEdges);
        }
        breakAfterOpening(afterVertices);
    }

    /** Adds a line after some others, or at the top if there are none. */
    void addDeclaration(List<Declaration> others, String line) {
        int previous = others.stream()
                .mapToInt(other -> other.phrase().end())
                .max()
                .orElse(opening().end());
        insert(previous, List.of(line));
        breakAfterOpening(previous);
    }

    private int after(List<? extends EObject> members) {
        return members.isEmpty()
                ? lastInside().end()
                : Phrase.of(members.get(members.size() - 1)).end();
    }

    private void insert(int previous, List<String> added) {
        if (!added.isEmpty()) {
            String inside = draft.lines().indentInside(element);
            draft.patch()
                    .insertLines(
                            previous, added, inside, previous == lastInside().end() ? outside() : inside);
        }
    }

    /** An element that was on one line now has several, so its first member gets its own too. */
    private void breakAfterOpening(int previous) {
        if (previous != opening().end() && !draft.lines().spansLines(element.start(), element.end())) {
            String inside = draft.lines().indentInside(element);
            draft.patch().insertLines(opening().end(), List.of(), inside, inside);
        }
    }

    private String outside() {
        return draft.lines().indentAt(element.start());
    }

    private Token lastInside() {
        return element.tokens().get(element.size() - 2);
    }

    private Token opening() {
        int depth = 0;
        for (int i = element.size() - 1; i > 0; i--) {
            Token token = element.tokens().get(i);
            depth += token.is("}") ? 1 : token.is("{") || token.is("<{") ? -1 : 0;
            if (depth == 0) {
                return token;
            }
        }
        throw new IllegalStateException("Unbalanced braces in parsed text");
    }
}
