package dev.unstuck.language.project;

import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.Named;
import dev.unstuck.model.Transition;
import dev.unstuck.model.VariableGroup;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Qualified names, which are the keys of nodes and transitions in traces, layouts and reports. */
public final class Names {
    public static final String SEPARATOR = "::";

    private Names() {}

    /** As {@code pkg::M::S::t0}. A transition whose name is taken on its level gets a suffix, as {@code t0#2}. */
    public static String qualified(Named element) {
        return relative(element, null);
    }

    /** The part of the qualified name that lies below an ancestor. */
    public static String relative(Named element, EObject ancestor) {
        Deque<String> names = new ArrayDeque<>();
        for (EObject part = element; part != null && part != ancestor; part = part.eContainer()) {
            if (part instanceof Transition transition && SourceFile.of(transition) != null) {
                names.push(SourceFile.of(transition).uniqueName(transition));
            } else if (part instanceof Named named && named.getName() != null) {
                names.push(named.getName());
            }
        }
        return String.join(SEPARATOR, names);
    }

    /** The named elements directly inside one, in the order of the text. */
    public static List<Named> children(EObject holder) {
        List<Named> children = new ArrayList<>();
        for (EObject child : holder.eContents()) {
            if (child instanceof Named named) {
                children.add(named);
            } else if (child instanceof VariableGroup group) {
                children.addAll(group.getVariables());
            }
        }
        children.sort(Comparator.comparingInt(child -> Span.of(child).offset()));
        return children;
    }
}
