package dev.unstuck.language.scope;

import dev.unstuck.model.Enumeration;
import dev.unstuck.model.Named;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Declarations by their simple names. */
final class Table {
    private final Map<String, List<Named>> byName = new LinkedHashMap<>();

    /** Adds the declaration, and an enumeration's literals with it. */
    void add(Named declaration) {
        byName.computeIfAbsent(declaration.getName(), name -> new ArrayList<>(1))
                .add(declaration);
        if (declaration instanceof Enumeration enumeration) {
            enumeration.getLiterals().forEach(this::add);
        }
    }

    void addAll(Collection<? extends Named> declarations) {
        declarations.forEach(this::add);
    }

    List<Named> get(String name) {
        return byName.getOrDefault(name, List.of());
    }

    List<Named> all() {
        return byName.values().stream().flatMap(List::stream).toList();
    }
}
