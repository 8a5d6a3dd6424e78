package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Helpers for the functions that give symbols their values. */
public final class Scopes {
    /** For terms with no free symbol. */
    public static final Function<Symbol, Value> EMPTY = symbol -> null;

    private Scopes() {}

    /** The given values, and those of the outer scope for other symbols. */
    public static Function<Symbol, Value> with(Map<Symbol, Value> values, Function<Symbol, Value> outer) {
        return symbol -> {
            Value value = values.get(symbol);
            return value == null ? outer.apply(symbol) : value;
        };
    }

    /** The term with the scope's values in place of all its free symbols but the unknowns. */
    public static Term fillIn(Term term, Function<Symbol, Value> scope, Collection<Symbol> unknowns) {
        Map<Symbol, Value> known = new HashMap<>();
        for (Symbol symbol : Terms.freeSymbols(term)) {
            if (!unknowns.contains(symbol)) {
                known.put(symbol, Objects.requireNonNull(scope.apply(symbol), symbol.name()));
            }
        }
        return Substitution.of(known).apply(term);
    }
}
