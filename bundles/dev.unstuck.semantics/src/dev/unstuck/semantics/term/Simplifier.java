package dev.unstuck.semantics.term;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Rewrites the top of an application whose arguments are already simple. Each rule keeps the value. */
final class Simplifier {
    private static final Value ZERO = Terms.integer(0);
    private static final Value ONE = Terms.integer(1);

    private Simplifier() {}

    static Term simplify(Application term) {
        Value folded = fold(term);
        if (folded != null) {
            return folded;
        }
        if (term.operator() instanceof Operator.Select select) {
            return select(term, select.component());
        }
        if (!(term.operator() instanceof Op op)) {
            return term;
        }
        return switch (op) {
            case AND, OR -> Connectives.junction(op, term.arguments());
            case NOT -> Connectives.not(term.argument(0));
            case IMPLIES -> Connectives.implies(term.argument(0), term.argument(1));
            case ITE -> Connectives.ite(term);
            case EQUAL -> equality(term);
            case LESS, AT_MOST, GREATER, AT_LEAST -> order(op, term);
            case PLUS, MINUS -> sum(op, term);
            case TIMES -> product(term);
            case COERCE -> Coercions.simplify(term);
            case INDEX -> index(term);
            case LENGTH -> length(term);
            case HEAD, LAST -> end(op, term);
            default -> term;
        };
    }

    private static Value fold(Application term) {
        for (Term argument : term.arguments()) {
            if (!(argument instanceof Value value && value.isExplicit())) {
                return null;
            }
        }
        return Primitives.apply(
                term, term.arguments().stream().map(Value.class::cast).toList());
    }

    private static Term select(Application term, int component) {
        Term product = term.argument(0);
        return product.is(new Operator.Construct(0)) ? product.arguments().get(component) : term;
    }

    private static Term equality(Application term) {
        Term left = term.argument(0);
        Term right = term.argument(1);
        if (left.equals(right)) {
            return Terms.TRUE;
        }
        if (left instanceof Value.Bool bool) {
            return bool.value() ? right : Terms.not(right);
        }
        if (right instanceof Value.Bool bool) {
            return bool.value() ? left : Terms.not(left);
        }
        if (left.is(new Operator.Construct(0)) && right.is(new Operator.Construct(0))) {
            return Terms.and(IntStream.range(0, left.arguments().size())
                    .mapToObj(index -> Terms.equal(
                            left.arguments().get(index), right.arguments().get(index)))
                    .toList());
        }
        return term;
    }

    private static Term order(Op op, Application term) {
        return term.argument(0).equals(term.argument(1)) ? Terms.bool(op.accepts(0)) : term;
    }

    /** Gathers the constants of (x + a) + b, so that a counter's term stays small. */
    private static Term sum(Op op, Application term) {
        Term left = term.argument(0);
        if (op == Op.PLUS && ZERO.equals(left)) {
            return term.argument(1);
        }
        if (!(term.argument(1) instanceof Value.Int right)) {
            return term;
        }
        if (right.signum() == 0) {
            return left;
        }
        if ((left.is(Op.PLUS) || left.is(Op.MINUS)) && left.arguments().get(1) instanceof Value.Int inner) {
            BigInteger offset = signed(left.is(Op.PLUS), inner).add(signed(op == Op.PLUS, right));
            Term base = left.arguments().get(0);
            return offset.signum() < 0
                    ? Terms.minus(base, Terms.integer(offset.negate()))
                    : Terms.plus(base, Terms.integer(offset));
        }
        return term;
    }

    private static BigInteger signed(boolean positive, Value.Int number) {
        return positive ? number.value() : number.value().negate();
    }

    private static Term product(Application term) {
        if (term.arguments().contains(ZERO)) {
            return ZERO;
        }
        int unit = term.arguments().indexOf(ONE);
        return unit < 0 ? term : term.argument(1 - unit);
    }

    private static Term index(Application term) {
        Term collection = term.argument(0);
        if (term.argument(1) instanceof Value.Int index && Terms.TRUE.equals(Structures.hasIndex(collection, index))) {
            int position = (int) index.small() - 1;
            if (collection.sort() instanceof Sort.Data) {
                return Structures.select(collection, position);
            }
            return Structures.listed(collection)
                    .map(items -> items.get(position))
                    .orElse(term);
        }
        return term;
    }

    private static Term end(Op op, Application term) {
        List<Term> items = Structures.listed(term.argument(0)).orElse(List.of());
        return items.isEmpty() ? term : items.get(op == Op.HEAD ? 0 : items.size() - 1);
    }

    private static Term length(Application term) {
        Term sequence = term.argument(0);
        return sequence.is(Op.SEQUENCE) ? Terms.integer(sequence.arguments().size()) : term;
    }
}
