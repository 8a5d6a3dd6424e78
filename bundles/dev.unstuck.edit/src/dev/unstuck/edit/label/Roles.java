package dev.unstuck.edit.label;

import dev.unstuck.edit.text.Phrase;
import dev.unstuck.model.Final;
import dev.unstuck.model.Initial;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Node;
import dev.unstuck.model.Notation;
import dev.unstuck.model.Transition;
import dev.unstuck.model.UnstuckPackage;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Which nodes are initial or final, and what an edge joins. It reads the text, so it needs no linked model. */
public final class Roles {

    private Roles() {}

    public static boolean isInitial(Node node) {
        return node instanceof Initial || isListed(node, UnstuckPackage.Literals.MACHINE__INITIAL);
    }

    public static boolean isFinal(Node node) {
        return node instanceof Final || isListed(node, UnstuckPackage.Literals.MACHINE__FINALS);
    }

    /** The references to the source and to the target of a transition or a connection. */
    public static List<EReference> ends(EObject edge) {
        return edge instanceof Transition
                ? List.of(UnstuckPackage.Literals.TRANSITION__SOURCE, UnstuckPackage.Literals.TRANSITION__TARGET)
                : List.of(UnstuckPackage.Literals.CONNECTION__FROM, UnstuckPackage.Literals.CONNECTION__TO);
    }

    /** The names of the source and of the target of a transition or a connection. */
    public static List<String> endNames(EObject edge) {
        return ends(edge).stream().map(end -> Labels.word(edge, end)).toList();
    }

    private static boolean isListed(Node node, EReference role) {
        return node.eContainer() instanceof Machine machine
                && machine.getNotation() == Notation.STM
                && !Keys.isRepeat(node)
                && Phrase.each(machine, role).stream()
                        .anyMatch(name -> name.last().name().equals(node.getName()));
    }
}
