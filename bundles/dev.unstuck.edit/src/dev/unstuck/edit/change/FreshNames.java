package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.model.Named;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/** Makes up names for new members of a container. */
final class FreshNames {

    private final Set<String> siblings = new HashSet<>();
    private final Set<String> nearby = new HashSet<>();

    FreshNames(Named container) {
        addNames(Keys.children(container), siblings);
        // Numbered names are unique in their whole machine, so that moving a node to another level causes no clash.
        Context component = EcoreUtil2.getContainerOfType(container, Context.class);
        addNames(
                Keys.all(container).values().stream()
                        .filter(element -> EcoreUtil.isAncestor(component, element))
                        .toList(),
                nearby);
        if (container instanceof Composite) {
            siblings.add(container.getName());
        }
    }

    boolean isFree(String name) {
        return !siblings.contains(name);
    }

    /** The name itself if it is free, and otherwise the name with another number. */
    String like(String name) {
        return isFree(name) ? take(name) : numbered(name.replaceFirst("(?<=\\D)\\d+$", ""), 1);
    }

    String numbered(String stem, int first) {
        int number = first;
        while (nearby.contains(stem + number) || siblings.contains(stem + number)) {
            number++;
        }
        return take(stem + number);
    }

    private String take(String name) {
        siblings.add(name);
        return name;
    }

    private static void addNames(List<EObject> elements, Set<String> names) {
        elements.stream().filter(Named.class::isInstance).forEach(element -> names.add(((Named) element).getName()));
    }
}
