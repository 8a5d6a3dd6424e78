package dev.unstuck.sirius.resource;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.RenameGuess;
import dev.unstuck.edit.label.Roles;
import dev.unstuck.model.Named;
import dev.unstuck.model.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** Guesses what another editor renamed, so that the views of those elements stay where they are. */
final class Renames {

    private Renames() {}

    /** The new key for each old one that seems renamed. */
    static Map<String, String> between(EObject before, EObject after) {
        Map<String, String> renamed = new HashMap<>();
        Map<String, EObject> gone = byName(before);
        Map<String, EObject> fresh = byName(after);
        RenameGuess guess = new RenameGuess(
                gone.keySet(),
                fresh.keySet(),
                (old, now) -> gone.get(old).eClass() == fresh.get(now).eClass());
        List<String> transitions = new ArrayList<>();
        gone.forEach((name, old) -> {
            if (guess.suggest(name, name) && old instanceof Transition) {
                transitions.add(name);
            }
        });
        for (String name : transitions) {
            for (int end = 0; end < 2; end++) {
                guess.suggest(
                        Roles.endNames(gone.get(name)).get(end),
                        Roles.endNames(fresh.get(name)).get(end));
            }
        }
        guess.conclude().forEach((oldName, newName) -> {
            EObject old = gone.get(oldName);
            EObject now = fresh.get(newName);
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
