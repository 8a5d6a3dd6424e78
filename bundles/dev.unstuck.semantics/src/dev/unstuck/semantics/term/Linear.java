package dev.unstuck.semantics.term;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A number term as a constant plus multiples of atoms. An atom is a symbol or any term that is not linear itself.
 *
 * @param coefficients none is zero
 */
public record Linear(Map<Term, Value> coefficients, Value constant) {
    private static final Value ZERO = Terms.integer(0);
    private static final Value ONE = Terms.integer(1);
    private static final int MAX_WEIGHT = 10_000;

    public static Linear of(Term term) {
        if (term instanceof Value number) {
            return new Linear(Map.of(), number);
        }
        Linear form = term instanceof Application application
                        && application.operator() instanceof Op op
                        && term.weight() <= MAX_WEIGHT
                ? compound(op, application)
                : null;
        return form == null ? new Linear(Map.of(term, ONE), ZERO) : form;
    }

    /** The left side of a comparison of numbers minus its right side; empty for any other term. */
    public static Optional<Linear> ofComparison(Term term) {
        if (term instanceof Application comparison
                && comparison.operator() instanceof Op op
                && (op.isOrder() || op == Op.EQUAL)
                && Sorts.isNumeric(comparison.argument(0).sort())) {
            return Optional.of(of(comparison.argument(0)).minus(of(comparison.argument(1))));
        }
        return Optional.empty();
    }

    private static Linear compound(Op op, Application term) {
        return switch (op) {
            case PLUS -> of(term.argument(0)).plus(of(term.argument(1)));
            case MINUS -> of(term.argument(0)).minus(of(term.argument(1)));
            case NEGATE -> of(term.argument(0)).times(Terms.integer(-1));
            case COERCE -> term.sort() == Sort.REAL ? of(term.argument(0)) : null;
            case TIMES -> {
                if (term.argument(0) instanceof Value factor) {
                    yield of(term.argument(1)).times(factor);
                }
                yield term.argument(1) instanceof Value factor
                        ? of(term.argument(0)).times(factor)
                        : null;
            }
            case DIVIDE ->
                term.argument(1) instanceof Value divisor && Numbers.signum(divisor) != 0
                        ? of(term.argument(0)).times(Numbers.divide(ONE, divisor))
                        : null;
            default -> null;
        };
    }

    public Linear plus(Linear other) {
        Map<Term, Value> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((atom, coefficient) -> sum.merge(atom, coefficient, Numbers::plus));
        sum.values().removeIf(coefficient -> Numbers.signum(coefficient) == 0);
        return new Linear(sum, Numbers.plus(constant, other.constant));
    }

    public Linear minus(Linear other) {
        return plus(other.times(Terms.integer(-1)));
    }

    public Linear times(Value factor) {
        Map<Term, Value> scaled = new LinkedHashMap<>();
        if (Numbers.signum(factor) != 0) {
            coefficients.forEach((atom, coefficient) -> scaled.put(atom, Numbers.times(coefficient, factor)));
        }
        return new Linear(scaled, Numbers.times(constant, factor));
    }

    /** An integer term if the atoms and all numbers are integers, else a real one. */
    public Term toTerm() {
        Term sum = ZERO;
        for (Map.Entry<Term, Value> part : coefficients.entrySet()) {
            sum = Terms.plus(sum, Terms.times(plainest(part.getValue()), part.getKey()));
        }
        return Terms.plus(sum, plainest(constant));
    }

    private static Value plainest(Value number) {
        return Numbers.denominator(number).equals(BigInteger.ONE) ? Numbers.floor(number) : number;
    }
}
