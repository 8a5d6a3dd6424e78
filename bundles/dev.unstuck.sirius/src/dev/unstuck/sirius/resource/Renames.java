package dev.unstuck.sirius.resource;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Roles;
import dev.unstuck.model.Named;
import dev.unstuck.model.Transition;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;

/** Guesses what another editor renamed, so that the views of those elements stay where they are. */
final class Renames {

    private Renames() {}

    /** The new key for each old one that seems renamed. */
    static Map<String, String> between(EObject before, EObject after) {
        Map<String, String> renamed = new HashMap<>();
        Map<String, EObject> gone = byName(before);
        Map<String, EObject> fresh = byName(after);
        Map<EObject, EObject> pairs = new LinkedHashMap<>();
        BiConsumer<String, String> pair = (old, now) -> {
            if (gone.containsKey(old)
                    && fresh.containsKey(now)
                    && gone.get(old).eClass() == fresh.get(now).eClass()) {
                pairs.put(gone.remove(old), fresh.remove(now));
            }
        };
        List.copyOf(gone.keySet()).forEach(name -> pair.accept(name, name));
        new LinkedHashMap<>(pairs).forEach((old, now) -> {
            for (int end = 0; old instanceof Transition && end < 2; end++) {
                pair.accept(Roles.endNames(old).get(end), Roles.endNames(now).get(end));
            }
        });
        if (gone.size() == 1 && fresh.size() == 1) {
            pair.accept(
                    gone.keySet().iterator().next(), fresh.keySet().iterator().next());
        }
        pairs.forEach((old, now) -> {
            if (!Keys.of(old).equals(Keys.of(now))) {
                renamed.put(Keys.of(old), Keys.of(now));
            }
            renamed.putAll(between(old, now));
        });
        return renamed;
    }

    private static Map<String, EObject> byName(EObject container) {
        Map<String, EObject> children = new LinkedHashMap<>();
        Keys.children(container).stream()
                .filter(Named.class::isInstance)
                .forEach(child -> children.putIfAbsent(((Named) child).getName(), child));
        return children;
    }
}
