package dev.unstuck.verify.proof;

import dev.unstuck.semantics.term.Symbol;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Classes of symbols that have been related, directly or through others. */
final class Kinship {

    private final Map<Symbol, Set<Symbol>> classes = new HashMap<>();

    Set<Symbol> kinOf(Symbol symbol) {
        return classes.computeIfAbsent(symbol, key -> new LinkedHashSet<>(List.of(key)));
    }

    void join(Symbol one, Symbol other) {
        Set<Symbol> kept = kinOf(one);
        Set<Symbol> merged = kinOf(other);
        if (!kept.contains(other)) {
            kept.addAll(merged);
            merged.forEach(symbol -> classes.put(symbol, kept));
        }
    }
}
