package dev.unstuck.semantics.eval;

import com.google.common.collect.Lists;
import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.Inhabitants;
import dev.unstuck.semantics.term.Numbers;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values of an unknown that are worth trying against a formula. */
final class Samples {
    private static final int MAX_LISTED = 32;
    private static final Value LARGEST_SIZE = Terms.integer(2000);
    private static final Value ONE = Terms.integer(1);

    private final Evaluator evaluator;
    private final FunctionResults results;

    Samples(Evaluator evaluator, FunctionResults results) {
        this.evaluator = evaluator;
        this.results = results;
    }

    /** The plainest come first. */
    List<Value> of(Term subject, Term formula) {
        Sort sort = subject.sort();
        Optional<List<Value>> all = Inhabitants.of(sort, MAX_LISTED, results::carrierSize);
        if (all.isPresent()) {
            return all.get();
        }
        Set<Value> values = new LinkedHashSet<>(List.of(Values.defaultOf(sort)));
        if (Sorts.isNumeric(sort)) {
            values.addAll(numbers(subject, formula));
        } else {
            Terms.subterms(formula).stream()
                    .filter(term -> term instanceof Value value && Values.belongsTo(value, sort))
                    .forEach(term -> values.add((Value) term));
            values.addAll(structured(subject, formula));
        }
        return List.copyOf(values);
    }

    /** Whether the samples of a number meet each region in which the formula keeps its truth value. */
    boolean areComplete(Symbol unknown, Term formula) {
        if (!Terms.freeSymbols(formula).contains(unknown)) {
            return true;
        }
        if (formula instanceof Application
                && formula.arguments().stream().allMatch(part -> part.sort() == Sort.BOOLEAN)) {
            return formula.arguments().stream().allMatch(part -> areComplete(unknown, part));
        }
        return Bound.of(unknown, formula, evaluator).isPresent();
    }

    private List<Value> numbers(Term subject, Term formula) {
        SortedSet<Value> points = new TreeSet<>(Numbers::compare);
        points.add(Terms.integer(0));
        for (Term term : Terms.subterms(formula)) {
            Bound.of(subject, term, evaluator).ifPresent(bound -> points.add(bound.point()));
        }
        if (!(subject instanceof Symbol unknown && areComplete(unknown, formula))) {
            Terms.subterms(formula).stream().flatMap(Samples::numbersIn).forEach(points::add);
        }
        List<Value> near = new ArrayList<>();
        Value previous = points.first();
        for (Value point : points) {
            Value whole = Numbers.floor(point);
            near.addAll(List.of(whole, Numbers.plus(whole, ONE), Numbers.minus(whole, ONE)));
            if (subject.sort() == Sort.REAL) {
                near.addAll(List.of(point, Numbers.divide(Numbers.plus(previous, point), Terms.integer(2))));
            }
            previous = point;
        }
        return near.stream()
                .filter(number -> subject.sort() != Sort.NAT || Numbers.signum(number) >= 0)
                .map(number -> subject.sort() == Sort.REAL ? Numbers.toReal(number) : number)
                .sorted(Comparator.comparing(Numbers::denominator)
                        .thenComparing(number -> Numbers.numerator(number).abs())
                        .thenComparing(number -> -Numbers.signum(number)))
                .toList();
    }

    /** The numbers of a value: of a collection only the last few, which for a set are the greatest. */
    private static Stream<Value> numbersIn(Term term) {
        if (!(term instanceof Value value)) {
            return Stream.empty();
        }
        return Sorts.isNumeric(value.sort())
                ? Stream.of(value)
                : Lists.reverse(value.items()).stream().limit(2).flatMap(Samples::numbersIn);
    }

    private List<Value> structured(Term subject, Term formula) {
        Sort sort = subject.sort();
        if (sort instanceof Sort.Data data) {
            return IntStream.range(0, data.variants().size())
                    .boxed()
                    .flatMap(variant -> variations(subject, variant, formula).stream())
                    .toList();
        }
        List<Value> values = new ArrayList<>();
        if (sort instanceof Sort.SequenceOf || sort instanceof Sort.SetOf) {
            for (Value item : of(new Symbol("", Sorts.elementOf(sort)), formula)) {
                if (sort instanceof Sort.SequenceOf sequence) {
                    values.add(new Value.Sequence(sequence, List.of(item)));
                    values.add(new Value.Sequence(sequence, List.of(item, item)));
                } else if (item.isExplicit()) {
                    values.add(new Value.FiniteSet((Sort.SetOf) sort, List.of(item)));
                }
            }
        } else if (sort == Sort.STRING) {
            values.add(Terms.string("a"));
        }
        return Stream.concat(values.stream().limit(MAX_LISTED), sized(subject, formula))
                .toList();
    }

    /** Collections of integers whose sizes lie where the formula's conditions on the size change their truth. */
    private Stream<Value> sized(Term subject, Term formula) {
        Sort sort = subject.sort();
        if (sort == Sort.STRING || !Sorts.isInteger(Sorts.elementOf(sort))) {
            return Stream.empty();
        }
        return Terms.subterms(formula).stream()
                .flatMap(term -> Bound.of(Structures.size(subject), term, evaluator).stream())
                .map(bound -> Numbers.floor(bound.point()))
                .filter(size -> Numbers.compare(size, LARGEST_SIZE) <= 0)
                .flatMap(size -> Stream.of(size, Numbers.plus(size, ONE)))
                .map(size -> Numbers.between(ONE, size))
                .map(items -> sort instanceof Sort.SetOf set
                        ? new Value.FiniteSet(set, items)
                        : new Value.Sequence((Sort.SequenceOf) sort, items));
    }

    /** The variant's default, with one component changed at a time. */
    private List<Value> variations(Term subject, int variant, Term formula) {
        Sort.Data sort = (Sort.Data) subject.sort();
        List<Sort> sorts = sort.variants().get(variant).components();
        List<Value> defaults = sorts.stream().map(Values::defaultOf).toList();
        List<Value> values = new ArrayList<>(List.of(new Value.Data(sort, variant, defaults)));
        for (int index = 0; index < sorts.size() && values.size() < MAX_LISTED; index++) {
            Term component =
                    sort.variants().size() == 1 ? Structures.select(subject, index) : new Symbol("", sorts.get(index));
            for (Value item : of(component, formula)) {
                List<Value> items = new ArrayList<>(defaults);
                items.set(index, item);
                values.add(new Value.Data(sort, variant, List.copyOf(items)));
            }
        }
        return values;
    }
}
