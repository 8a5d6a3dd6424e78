package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.FunctionSymbol;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Value;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * One meaning for all that a model leaves open besides its symbols. A result that is not listed is the function's
 * fallback, or its sort's default, if the postcondition allows that, and else one that the evaluator finds.
 *
 * @param carriers the sizes of abstract types
 */
public record Interpretation(
        Map<Sort.Abstract, Integer> carriers,
        Map<FunctionSymbol, Map<List<Value>, Value>> results,
        Map<FunctionSymbol, Value> fallbacks)
        implements Serializable {
    private static final int DEFAULT_CARRIER = 3;

    /** Lists nothing. */
    public static Interpretation arbitrary() {
        return new Interpretation(Map.of(), Map.of(), Map.of());
    }

    public int carrierSize(Sort.Abstract type) {
        return carriers.getOrDefault(type, DEFAULT_CARRIER);
    }

    public Map<List<Value>, Value> resultsOf(FunctionSymbol function) {
        return results.getOrDefault(function, Map.of());
    }

    public Value fallbackOf(FunctionSymbol function) {
        Value fallback = fallbacks.get(function);
        return fallback == null ? Values.defaultOf(function.result().sort()) : fallback;
    }

    /** Whether every element of an abstract type in the value lies in its carrier. */
    public boolean admits(Value value) {
        if (value instanceof Value.Element element) {
            return element.index() < carrierSize(element.sort());
        }
        for (Value item : value.items()) {
            if (!admits(item)) {
                return false;
            }
        }
        return true;
    }
}
