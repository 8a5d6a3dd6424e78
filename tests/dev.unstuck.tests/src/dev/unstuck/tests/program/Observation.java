package dev.unstuck.tests.program;

import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What can be seen of a program after a trace: the events that it then accepts, or its last state, or chaos. */
record Observation(List<String> trace, Kind kind, Set<String> accepted, Map<Symbol, Value> state) {

    /** What happens after the trace. */
    enum Kind {
        WAITS,
        ENDS,
        DIVERGES
    }

    static Observation waits(Set<String> accepted) {
        return new Observation(List.of(), Kind.WAITS, accepted, Map.of());
    }

    static Observation ends(Map<Symbol, Value> state) {
        return new Observation(List.of(), Kind.ENDS, Set.of(), state);
    }

    static Observation diverges() {
        return new Observation(List.of(), Kind.DIVERGES, Set.of(), Map.of());
    }

    Observation after(List<String> earlier) {
        return new Observation(Stream.concat(earlier.stream(), trace.stream()).toList(), kind, accepted, state);
    }

    boolean waitsAtOnce() {
        return kind == Kind.WAITS && trace.isEmpty();
    }
}
