package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.Inhabitants;
import dev.unstuck.semantics.term.Numbers;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Operator;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Narrows an unknown to finitely many values, among which are all that can satisfy a formula. */
final class Candidates {
    private final Evaluator evaluator;
    private final FunctionResults results;
    private final int limit;

    Candidates(Evaluator evaluator, FunctionResults results, int limit) {
        this.evaluator = evaluator;
        this.results = results;
        this.limit = limit;
    }

    /** The formula's free symbols are all unknowns. */
    Optional<List<Value>> of(Symbol unknown, Term formula) {
        return confined(unknown, formula)
                .map(values -> values.stream()
                        .flatMap(value -> fitted(value, unknown.sort()))
                        .distinct()
                        .toList())
                .or(() -> Inhabitants.of(unknown.sort(), limit, results::carrierSize));
    }

    private Stream<Value> fitted(Value value, Sort sort) {
        return evaluator.holds(Coercions.fits(value, sort), Scopes.EMPTY)
                ? Stream.of(evaluator.closed(Coercions.to(value, sort)))
                : Stream.empty();
    }

    /** The subject is an unknown or a component of one. */
    private Optional<List<Value>> confined(Term subject, Term formula) {
        if (Terms.FALSE.equals(formula)) {
            return Optional.of(List.of());
        }
        List<Term> conjuncts = Formulas.conjuncts(formula);
        Optional<List<Value>> best = Optional.empty();
        for (Term conjunct : conjuncts) {
            Optional<List<Value>> found = byOne(subject, conjunct);
            if (found.isPresent()
                    && (best.isEmpty() || found.get().size() < best.get().size())) {
                best = found;
            }
        }
        return best.or(() -> Sorts.isInteger(subject.sort()) ? betweenBounds(subject, conjuncts) : Optional.empty());
    }

    private Optional<List<Value>> byOne(Term subject, Term condition) {
        if (condition.is(Op.OR)) {
            List<Value> union = new ArrayList<>();
            for (Term alternative : condition.arguments()) {
                Optional<List<Value>> part = confined(subject, alternative);
                if (part.isEmpty()) {
                    return part;
                }
                union.addAll(part.get());
            }
            return Optional.of(union);
        }
        if (condition.is(Op.MEMBER)) {
            return within(
                    subject, condition.arguments().get(0), condition.arguments().get(1));
        }
        if (!condition.is(Op.EQUAL)) {
            return Optional.empty();
        }
        List<Term> sides = condition.arguments();
        return equated(subject, sides.get(0), sides.get(1))
                .or(() -> equated(subject, sides.get(1), sides.get(0)))
                .or(() -> Bound.of(subject, condition, evaluator).map(bound -> List.of(bound.point())));
    }

    private Optional<List<Value>> equated(Term subject, Term pattern, Term other) {
        if (!Terms.freeSymbols(other).isEmpty()) {
            return Optional.empty();
        }
        return projection(subject, pattern).map(project -> List.of(project.apply(evaluator.closed(other))));
    }

    private Optional<List<Value>> within(Term subject, Term pattern, Term set) {
        if (!Terms.freeSymbols(set).isEmpty()) {
            return Optional.empty();
        }
        return projection(subject, pattern)
                .flatMap(project -> evaluator.closed(set) instanceof Value.FiniteSet finite
                        ? Optional.of(finite.items().stream().map(project).toList())
                        : Optional.empty());
    }

    /** How to get the subject's value out of the pattern's, if the pattern is the subject or a product that holds it. */
    private static Optional<UnaryOperator<Value>> projection(Term subject, Term pattern) {
        if (pattern.equals(subject)) {
            return Optional.of(UnaryOperator.identity());
        }
        if (pattern.is(new Operator.Construct(0))
                && ((Sort.Data) pattern.sort()).variants().size() == 1) {
            for (int index = 0; index < pattern.arguments().size(); index++) {
                int component = index;
                Optional<UnaryOperator<Value>> inner =
                        projection(subject, pattern.arguments().get(index));
                if (inner.isPresent()) {
                    return Optional.of(value -> inner.get().apply(value.items().get(component)));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<List<Value>> betweenBounds(Term subject, List<Term> conjuncts) {
        List<Value> lows = new ArrayList<>(subject.sort() == Sort.NAT ? List.of(Terms.integer(0)) : List.of());
        List<Value> highs = new ArrayList<>();
        for (Term conjunct : conjuncts) {
            Bound.of(subject, conjunct, evaluator).ifPresent(bound -> {
                if (!bound.allowsBelow()) {
                    lows.add(Numbers.floor(bound.point()));
                }
                if (!bound.allowsAbove()) {
                    highs.add(Numbers.floor(bound.point()));
                }
            });
        }
        if (lows.isEmpty() || highs.isEmpty()) {
            return Optional.empty();
        }
        Value low = Collections.max(lows, Numbers::compare);
        Value high = Collections.min(highs, Numbers::compare);
        if (Numbers.compare(Numbers.minus(high, low), Terms.integer(limit)) > 0) {
            return Optional.empty();
        }
        return Optional.of(Numbers.between(low, high));
    }
}
