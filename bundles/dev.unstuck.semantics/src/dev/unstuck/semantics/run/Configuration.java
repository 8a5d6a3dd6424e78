package dev.unstuck.semantics.run;

import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Value;
import java.util.Arrays;
import java.util.Map;

/** A state of a system: where each part is, and the value of each constant and variable. Immutable. */
public final class Configuration {

    private final int[] locations;
    private final Map<Symbol, Value> values;

    Configuration(int[] locations, Map<Symbol, Value> values) {
        this.locations = locations;
        this.values = values;
    }

    public int[] locations() {
        return locations.clone();
    }

    public Value valueOf(Symbol symbol) {
        Value value = values.get(symbol);
        if (value == null) {
            throw new IllegalArgumentException("no constant or variable " + symbol.name());
        }
        return value;
    }

    Map<Symbol, Value> values() {
        return values;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Configuration that
                && Arrays.equals(locations, that.locations)
                && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(locations) + values.hashCode();
    }
}
