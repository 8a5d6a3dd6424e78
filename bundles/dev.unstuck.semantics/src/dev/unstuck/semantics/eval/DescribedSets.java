package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.Binder;
import dev.unstuck.semantics.term.FunctionSymbol;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Partiality;
import dev.unstuck.semantics.term.Primitives;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Evaluates comprehensions, and operators on values that hold sets which cannot be listed. */
final class DescribedSets {
    private static final int MAX_LISTED = 10_000;

    private final Evaluator evaluator;
    private final Witnesses witnesses;
    private final FunctionResults results;

    DescribedSets(Evaluator evaluator, Witnesses witnesses, FunctionResults results) {
        this.evaluator = evaluator;
        this.witnesses = witnesses;
        this.results = results;
    }

    Value collect(Binder set, Function<Symbol, Value> scope) {
        Binder closed = (Binder) Scopes.fillIn(set, scope, List.of());
        Symbol item = closed.variables().get(0);
        return witnesses
                .findAll(closed.variables(), closed.body(), Scopes.EMPTY, MAX_LISTED)
                .map(solutions ->
                        solutions.stream().map(solution -> solution.get(item)).toList())
                .filter(items -> items.stream().allMatch(Value::isExplicit))
                .<Value>map(items -> new Value.FiniteSet((Sort.SetOf) set.sort(), items))
                .orElseGet(() -> new Value.Described(closed));
    }

    Value apply(Application term, List<Value> arguments) {
        if (!(term.operator() instanceof Op op)) {
            return Primitives.apply(term, arguments);
        }
        Value first = arguments.get(0);
        Value last = arguments.get(arguments.size() - 1);
        return switch (op) {
            case EQUAL -> Terms.bool(areEqual(first, last));
            case MEMBER -> evaluator.closed(Structures.unfoldMember(first, last).orElseThrow());
            case SUBSET -> evaluator.closed(Structures.every(first, item -> Structures.member(item, last)));
            case SET, UNION, INTERSECTION, DIFFERENCE -> {
                Symbol item = new Symbol("x", Sorts.elementOf(term.sort()));
                Term condition = Structures.unfoldMember(item, term).orElseThrow();
                yield collect(new Binder(Binder.Kind.SET, List.of(item), condition, term.sort()), Scopes.EMPTY);
            }
            case THE -> only(first).orElseGet(() -> outside(term));
            case APPLY -> only(Structures.imageOf(first, last)).orElseGet(() -> outside(term));
            case MIN, MAX ->
                some(first, item -> Partiality.isExtreme(op, item, first)).orElseGet(() -> outside(term));
            case FILTER ->
                keep(term, first, index -> Structures.member(first.items().get(index), last));
            case EXTRACT -> keep(term, last, index -> Structures.member(Terms.integer(index + 1L), first));
            case SEQUENCE, CONCAT, LENGTH, INDEX, UPDATE, HEAD, LAST, TAIL, FRONT, REVERSE, FLATTEN ->
                Optional.ofNullable(Primitives.apply(term, arguments))
                        .orElseGet(() -> op == Op.CONCAT ? undecided(term) : outside(term));
            default -> undecided(term);
        };
    }

    private static Value undecided(Application term) {
        throw new UndecidedException("cannot compute " + term + ", whose set cannot be listed");
    }

    private Value outside(Application term) {
        Application call = Partiality.outsideDomain(term);
        return results.of(
                (FunctionSymbol) call.operator(),
                call.arguments().stream().map(Value.class::cast).toList());
    }

    private boolean areEqual(Value left, Value right) {
        if (left.equals(right) || left.isExplicit() && right.isExplicit()) {
            return left.equals(right);
        }
        if (left.sort() instanceof Sort.SetOf) {
            Term mutual = Terms.and(
                    Structures.every(left, item -> Structures.member(item, right)),
                    Structures.every(right, item -> Structures.member(item, left)));
            return evaluator.holds(mutual, Scopes.EMPTY);
        }
        if (left instanceof Value.Data one && right instanceof Value.Data other && one.variant() != other.variant()) {
            return false;
        }
        return left.items().size() == right.items().size()
                && IntStream.range(0, left.items().size())
                        .allMatch(index ->
                                areEqual(left.items().get(index), right.items().get(index)));
    }

    private Optional<Value> only(Term set) {
        return some(set, item -> Structures.member(item, set))
                .filter(item -> evaluator.holds(Partiality.isOnly(item, set), Scopes.EMPTY));
    }

    private Optional<Value> some(Term set, UnaryOperator<Term> property) {
        Symbol item = new Symbol("m", Sorts.elementOf(set.sort()));
        return evaluator
                .solve(List.of(item), property.apply(item), Scopes.EMPTY)
                .map(solution -> solution.get(item));
    }

    private Value keep(Application term, Value sequence, IntFunction<Term> condition) {
        return new Value.Sequence(
                (Sort.SequenceOf) term.sort(),
                IntStream.range(0, sequence.items().size())
                        .filter(index -> evaluator.holds(condition.apply(index), Scopes.EMPTY))
                        .mapToObj(sequence.items()::get)
                        .toList());
    }
}
