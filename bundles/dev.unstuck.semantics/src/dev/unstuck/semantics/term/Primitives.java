package dev.unstuck.semantics.term;

import java.util.List;

/** Computes operators on explicit values. */
public final class Primitives {
    private static final int MAX_BITS = 1 << 16;

    private Primitives() {}

    /**
     * The value of the application's operator on these arguments. It is null, since this is the hottest path of a
     * search, where computation alone does not give it: for connectives, calls and lossy conversions, outside an
     * operator's domain, and where the result would be enormous.
     */
    public static Value apply(Application term, List<Value> values) {
        if (term.operator() instanceof Op op) {
            return builtIn(op, term.sort(), values);
        }
        if (term.operator() instanceof Operator.Construct construct) {
            return new Value.Data((Sort.Data) term.sort(), construct.variant(), List.copyOf(values));
        }
        return term.operator() instanceof Operator.Select select
                ? values.get(0).items().get(select.component())
                : null;
    }

    private static Value builtIn(Op op, Sort sort, List<Value> values) {
        return switch (op) {
            case NOT, AND, OR, IMPLIES, ITE, COERCE -> null;
            case EQUAL -> Terms.bool(values.get(0).equals(values.get(1)));
            case LESS, AT_MOST, GREATER, AT_LEAST ->
                Terms.bool(op.accepts(Numbers.compare(values.get(0), values.get(1))));
            case PLUS, MINUS, TIMES, DIVIDE, MODULO -> arithmetic(op, values.get(0), values.get(1));
            case NEGATE -> Numbers.negate(values.get(0));
            case FLOOR -> Numbers.floor(values.get(0));
            case SET, MEMBER, UNION, INTERSECTION, DIFFERENCE, SUBSET, SIZE, IS_FINITE, MIN, MAX, THE, APPLY, CLOSURE ->
                SetPrimitives.apply(op, sort, values);
            default -> SequencePrimitives.apply(op, sort, values);
        };
    }

    private static Value arithmetic(Op op, Value left, Value right) {
        if (Numbers.bits(left) + Numbers.bits(right) > MAX_BITS) {
            return null;
        }
        return switch (op) {
            case PLUS -> Numbers.plus(left, right);
            case MINUS -> Numbers.minus(left, right);
            case TIMES -> Numbers.times(left, right);
            case DIVIDE -> Numbers.signum(right) == 0 ? null : Numbers.divide(left, right);
            default -> Numbers.signum(right) == 0 ? null : Numbers.modulo(left, right);
        };
    }
}
