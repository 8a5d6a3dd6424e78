package dev.unstuck.edit.label;

import dev.unstuck.edit.text.Phrase;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Interface;
import dev.unstuck.model.Named;
import dev.unstuck.model.Node;
import dev.unstuck.model.Part;
import dev.unstuck.model.State;
import dev.unstuck.model.Transition;
import dev.unstuck.model.UnstuckPackage;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The labels of a diagram. Each is in the form that relabelling takes back. */
public final class Labels {

    private Labels() {}

    /** The label of a transition, a state's actions, a connection or a declaration; for anything else, its name. */
    public static String of(EObject element) {
        if (element instanceof Transition transition) {
            return of(transition);
        }
        if (element instanceof State state) {
            return String.join("\n", actions(state));
        }
        if (element instanceof Connection connection) {
            return of(connection);
        }
        if (isName(element)) {
            return ((Named) element).getName();
        }
        return Declarations.label((Named) element);
    }

    /** Whether an element is labelled with its name alone. */
    public static boolean isName(EObject element) {
        return element instanceof Node && !(element instanceof State)
                || element instanceof Part && !(element instanceof Interface);
    }

    /** A line for each of a state's entry, during and exit actions. */
    public static List<String> actions(State state) {
        return Slot.of(state).values().stream().map(Phrase::text).toList();
    }

    /** What a slot of a transition holds, without its keyword. */
    public static String content(Transition transition, Slot slot) {
        return content(Slot.of(transition), slot);
    }

    /** The last word of a reference as it is written, whether or not it resolves. */
    public static String word(EObject element, EStructuralFeature reference) {
        return Phrase.each(element, reference).stream()
                .findFirst()
                .map(phrase -> phrase.last().name())
                .orElse("");
    }

    private static String of(Transition transition) {
        Map<Slot, Phrase> slots = Slot.of(transition);
        String condition = slots.containsKey(Slot.CONDITION) ? " [" + content(slots, Slot.CONDITION) + "]" : "";
        String action = slots.containsKey(Slot.ACTION) ? " / " + content(slots, Slot.ACTION) : "";
        return (content(slots, Slot.TRIGGER) + condition + action).strip();
    }

    private static String of(Connection connection) {
        return word(connection, UnstuckPackage.Literals.CONNECTION__FROM_EVENT) + " -> "
                + word(connection, UnstuckPackage.Literals.CONNECTION__TO_EVENT)
                + (connection.isAsync() ? " async" : "") + (connection.isBidirectional() ? " mult" : "");
    }

    private static String content(Map<Slot, Phrase> slots, Slot slot) {
        Phrase phrase = slots.get(slot);
        if (phrase == null) {
            return "";
        }
        return phrase.slice(phrase.first().is(slot.keyword()) ? 1 : 0, phrase.size())
                .text();
    }
}
