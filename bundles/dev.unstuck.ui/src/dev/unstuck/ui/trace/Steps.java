package dev.unstuck.ui.trace;

import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Origin;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says the parts of a step in words. */
public final class Steps {

    private Steps() {}

    public static String transitions(List<Origin> origins) {
        return origins.stream()
                .filter(origin -> origin.kind() == Origin.Kind.TRANSITION)
                .map(Steps::ownName)
                .collect(Collectors.joining(", "));
    }

    /** The innermost active states. A table's cell has no room for those around them. */
    static String active(Trace trace, Trace.Entry entry) {
        List<String> names =
                entry.active().stream().map(origin -> name(trace, origin)).toList();
        return entry.active().stream()
                .filter(origin -> names.stream().noneMatch(other -> other.startsWith(name(trace, origin) + "::")))
                .map(origin -> (isComposed(trace) ? origin.instance() + "::" : "") + ownName(origin))
                .collect(Collectors.joining(", "));
    }

    /** An element's name without those of the states around it. */
    private static String ownName(Origin origin) {
        return origin.name().substring(origin.name().lastIndexOf(':') + 1);
    }

    static String changes(Trace.Entry entry) {
        return entry.changed().stream()
                .map(name -> name + " = " + entry.values().get(name))
                .collect(Collectors.joining(", "));
    }

    static List<String> equations(Map<String, String> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue())
                .toList();
    }

    /** An element's name, with its machine's if there are several. */
    public static String name(Trace trace, Origin origin) {
        return isComposed(trace) ? origin.instance() + "::" + origin.name() : origin.name();
    }

    public static boolean isComposed(Trace trace) {
        return trace.lifelines().size() > 1;
    }

    /** The element that stands for a step: its transition, or else its statement or state. */
    static Optional<Origin> source(Trace.Entry entry) {
        return entry.origins().stream()
                .filter(origin -> origin.kind() == Origin.Kind.TRANSITION)
                .findFirst()
                .or(() -> Stream.concat(entry.origins().stream(), entry.active().stream())
                        .findFirst());
    }
}
