package dev.unstuck.edit.picture;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.language.project.Component;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.scope.Members;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.model.Part;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a component runs, in the terms of traces.
 *
 * @param paths for each component that is or holds it, the paths of its running copies there, such as {@code ctrl::stm};
 *     in the component itself the path is empty
 */
public record Instances(Map<String, List<String>> paths) {

    private static final String SEPARATOR = "::";

    static Instances of(Context component) {
        Map<String, List<String>> paths = new HashMap<>(Map.of(Keys.of(component), List.of("")));
        for (Component outer : Project.of(component).components()) {
            List<String> found = pathsIn(outer.element(), component, 2).toList();
            if (!found.isEmpty()) {
                paths.putIfAbsent(outer.name(), found);
            }
        }
        return new Instances(paths);
    }

    /** A machine is at most two levels down: in a controller in a module. */
    private static Stream<String> pathsIn(Context outer, Context wanted, int depth) {
        List<Part> parts = depth > 0 && outer instanceof Composite composite ? composite.getParts() : List.of();
        return parts.stream()
                .flatMap(part -> Members.definition(part) == wanted
                        ? Stream.of(part.getName())
                        : pathsIn(Members.definition(part), wanted, depth - 1)
                                .map(path -> part.getName() + SEPARATOR + path));
    }

    public List<String> in(String running) {
        return paths.getOrDefault(running, List.of());
    }

    /** The rest of a path in {@code running} that leads through one of the copies. */
    public Optional<String> below(String running, String path) {
        return in(running).stream()
                .map(copy -> copy.isEmpty() ? "" : copy + SEPARATOR)
                .filter(path::startsWith)
                .findFirst()
                .map(prefix -> path.substring(prefix.length()));
    }
}
