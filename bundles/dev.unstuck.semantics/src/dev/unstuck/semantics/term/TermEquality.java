package dev.unstuck.semantics.term;

import java.util.IdentityHashMap;
import java.util.Map;

/** Compares large terms in time linear in their shared size. */
final class TermEquality {
    /** Below this weight, plain recursion is cheaper than keeping track of what was seen. */
    static final int SMALL = 64;

    private final Map<Term, Term> matched = new IdentityHashMap<>();

    private TermEquality() {}

    static boolean holds(Term one, Term other) {
        return new TermEquality().same(one, other);
    }

    private boolean same(Term one, Term other) {
        if (one == other || matched.get(one) == other) {
            return true;
        }
        if (one.weight() < SMALL || !(one instanceof Application left && other instanceof Application right)) {
            return one.equals(other);
        }
        if (left.hashCode() != right.hashCode() || !left.hasHeadOf(right)) {
            return false;
        }
        for (int index = 0; index < left.arguments().size(); index++) {
            if (!same(left.argument(index), right.argument(index))) {
                return false;
            }
        }
        matched.put(one, other);
        return true;
    }
}
