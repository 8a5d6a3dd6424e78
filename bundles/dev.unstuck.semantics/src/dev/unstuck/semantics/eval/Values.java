package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.Inhabitants;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Default values, membership of sorts, and values that a person types. */
public final class Values {
    private Values() {}

    /** Zero, false, the empty collection, or the first of its kind. */
    public static Value defaultOf(Sort sort) {
        if (sort instanceof Sort.Basic basic) {
            return switch (basic) {
                case BOOLEAN -> Terms.FALSE;
                case NAT, INT -> Terms.integer(0);
                case REAL -> Terms.real(BigDecimal.ZERO);
                case STRING -> Terms.string("");
            };
        }
        if (sort instanceof Sort.Data data) {
            return new Value.Data(
                    data, 0, data.components().stream().map(Values::defaultOf).toList());
        }
        if (sort instanceof Sort.Abstract type) {
            return new Value.Element(type, 0);
        }
        return sort instanceof Sort.SetOf set
                ? new Value.FiniteSet(set, List.of())
                : new Value.Sequence((Sort.SequenceOf) sort, List.of());
    }

    /** Looks at the value's content, and does not take its own sort on trust. */
    public static boolean belongsTo(Value value, Sort sort) {
        if (!Sorts.areAlike(value.sort(), sort)) {
            return false;
        }
        if (value instanceof Value.Data data) {
            List<Sort> components =
                    ((Sort.Data) sort).variants().get(data.variant()).components();
            return components.size() == data.items().size()
                    && IntStream.range(0, components.size())
                            .allMatch(index -> belongsTo(data.items().get(index), components.get(index)));
        }
        if (value instanceof Value.Sequence || value instanceof Value.FiniteSet) {
            return value.items().stream().allMatch(item -> belongsTo(item, Sorts.elementOf(sort)))
                    && !(sort instanceof Sort.SetOf set && set.functional() && !isFunction(value, set));
        }
        return Sorts.isWithin(value.sort(), sort);
    }

    private static boolean isFunction(Value pairs, Sort.SetOf sort) {
        return Terms.TRUE.equals(Coercions.isFunction(new Value.FiniteSet(Sorts.set(sort.element()), pairs.items())));
    }

    /** All values of a sort, if it has at most so many under every interpretation. */
    public static Optional<List<Value>> all(Sort sort, int limit) {
        return Inhabitants.of(sort, limit);
    }

    /**
     * Reads a value as {@link TermPrinter} prints it.
     *
     * @throws IllegalArgumentException with a message for the user, if the text is no value of the sort
     */
    public static Value parse(String text, Sort sort) {
        return new ValueParser(text).whole(sort);
    }
}
