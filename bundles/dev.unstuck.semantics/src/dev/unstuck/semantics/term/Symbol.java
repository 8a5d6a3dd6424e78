package dev.unstuck.semantics.term;

import java.util.Collection;

/** A variable, a constant or a bound name. The name is arbitrary text. */
public record Symbol(String name, Sort sort) implements Term {
    /** This symbol, or one named like it, that is not among those taken. */
    public Symbol avoiding(Collection<Symbol> taken) {
        Symbol fresh = this;
        for (int suffix = 1; taken.contains(fresh); suffix++) {
            fresh = new Symbol(name + suffix, sort);
        }
        return fresh;
    }

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Symbol that && name.equals(that.name) && sort.equals(that.sort);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
