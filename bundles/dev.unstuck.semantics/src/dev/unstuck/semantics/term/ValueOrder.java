package dev.unstuck.semantics.term;

import java.util.Arrays;

/** A total order on explicit values of alike sorts. On numbers it is the usual one. */
public final class ValueOrder {
    private ValueOrder() {}

    public static int compare(Value one, Value other) {
        if (one instanceof Value.Int || one instanceof Value.Real) {
            return Numbers.compare(one, other);
        }
        if (one instanceof Value.Bool left && other instanceof Value.Bool right) {
            return Boolean.compare(left.value(), right.value());
        }
        if (one instanceof Value.Text left && other instanceof Value.Text right) {
            return left.value().compareTo(right.value());
        }
        if (one instanceof Value.Element left && other instanceof Value.Element right) {
            return Integer.compare(left.index(), right.index());
        }
        if (one instanceof Value.Data left && other instanceof Value.Data right && left.variant() != right.variant()) {
            return Integer.compare(left.variant(), right.variant());
        }
        return Arrays.compare(
                one.items().toArray(Value[]::new), other.items().toArray(Value[]::new), ValueOrder::compare);
    }
}
