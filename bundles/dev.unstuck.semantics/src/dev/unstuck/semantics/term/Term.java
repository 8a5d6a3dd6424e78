package dev.unstuck.semantics.term;

import java.io.Serializable;
import java.util.List;

/** An immutable, well-sorted expression. Equal subterms are shared, so walk a term with {@link Terms#subterms}. */
public sealed interface Term extends Serializable permits Symbol, Value, Application, Binder {
    Sort sort();

    /** The direct subterms. */
    default List<Term> arguments() {
        return List.of();
    }

    /** Whether this applies the given operator. */
    default boolean is(Operator operator) {
        return false;
    }

    /** The number of nodes if nothing were shared, up to a large bound. */
    default int weight() {
        return 1;
    }
}
