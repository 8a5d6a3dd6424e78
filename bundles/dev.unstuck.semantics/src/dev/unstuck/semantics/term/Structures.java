package dev.unstuck.semantics.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds terms over records, tuples, sequences and sets. */
public final class Structures {
    private static final AtomicLong MARKS = new AtomicLong();

    private Structures() {}

    /** Applies a constructor, converting the arguments to its components' sorts. */
    public static Term construct(Sort.Data sort, int variant, List<? extends Term> arguments) {
        List<Sort> sorts = sort.variants().get(variant).components();
        return Terms.apply(new Operator.Construct(variant), sort, Coercions.to(arguments, sorts));
    }

    public static Term tuple(List<? extends Term> components) {
        return construct(Sorts.tuple(components.stream().map(Term::sort).toList()), 0, components);
    }

    public static Term pair(Term first, Term second) {
        return tuple(List.of(first, second));
    }

    /** A component of a record, tuple or vector, counted from 0. */
    public static Term select(Term product, int component) {
        return Terms.apply(
                new Operator.Select(component), Sorts.componentOf(product.sort(), component), List.of(product));
    }

    public static List<Term> components(Term product) {
        return IntStream.range(0, ((Sort.Data) product.sort()).components().size())
                .mapToObj(component -> select(product, component))
                .toList();
    }

    public static Term sequence(Sort element, List<? extends Term> items) {
        return Terms.apply(Op.SEQUENCE, Sorts.sequence(element), converted(items, element));
    }

    public static Term set(Sort element, List<? extends Term> items) {
        return Terms.apply(Op.SET, Sorts.set(element), converted(items, element));
    }

    private static List<Term> converted(List<? extends Term> items, Sort element) {
        return Coercions.to(items, Collections.nCopies(items.size(), element));
    }

    /** The size of a sequence, string or set. */
    public static Term size(Term collection) {
        return Terms.apply(
                collection.sort() instanceof Sort.SetOf ? Op.SIZE : Op.LENGTH, Sort.NAT, List.of(collection));
    }

    /** An element of a sequence or vector, counted from 1. */
    public static Term index(Term collection, Term index) {
        return Terms.apply(Op.INDEX, Sorts.elementOf(collection.sort()), List.of(collection, index));
    }

    /** The index lies within the sequence or vector. */
    public static Term hasIndex(Term collection, Term index) {
        Term length = collection.sort() instanceof Sort.Data vector
                ? Terms.integer(vector.components().size())
                : size(collection);
        return Terms.and(Terms.atLeast(index, Terms.integer(1)), Terms.atMost(index, length));
    }

    /** Concatenation, union, intersection or difference. */
    public static Term combine(Op op, Term left, Term right) {
        Sort common = Coercions.commonSort(List.of(left, right));
        Sort sort = op == Op.UNION ? Sorts.set(Sorts.elementOf(common)) : common;
        return Terms.apply(op, sort, List.of(Coercions.to(left, sort), Coercions.to(right, sort)));
    }

    public static Term member(Term item, Term set) {
        Sort element = Sorts.elementOf(set.sort());
        if (Sorts.areAlike(item.sort(), element)) {
            return Terms.apply(Op.MEMBER, Sort.BOOLEAN, List.of(item, set));
        }
        Term converted = Coercions.to(item, element);
        return Terms.and(Coercions.fits(item, element), member(converted, set));
    }

    /** The set of the variable's values that satisfy the condition. */
    public static Term comprehension(Symbol variable, Term condition) {
        return comprehension(variable, condition, Sorts.set(variable.sort()));
    }

    /** The same, for a set that is known to be of this sort, such as a function. */
    public static Term comprehension(Symbol variable, Term condition, Sort.SetOf sort) {
        return new Binder(Binder.Kind.SET, List.of(variable), condition, sort);
    }

    /** The set of the values that a term takes where the condition holds. */
    public static Term image(List<Symbol> variables, Term condition, Term value) {
        List<Term> taken = new ArrayList<>(variables);
        taken.addAll(Terms.freeSymbols(List.of(condition, value)));
        Symbol item = fresh("v", value.sort(), taken);
        return comprehension(item, Terms.exists(variables, Terms.and(condition, Terms.equal(item, value))));
    }

    /** Every member of the set has the property. */
    public static Term every(Term set, UnaryOperator<Term> property) {
        return quantify(
                Binder.Kind.FORALL,
                Sorts.elementOf(set.sort()),
                item -> Terms.implies(member(item, set), property.apply(item)));
    }

    /** Some value of the sort has the property. */
    public static Term some(Sort sort, Function<Term, Term> property) {
        return quantify(Binder.Kind.EXISTS, sort, property);
    }

    /** The body is built on a symbol that nothing else can be, which then gets a plain name that is still free. */
    static Term quantify(Binder.Kind kind, Sort sort, Function<Term, Term> property) {
        Symbol marked = new Symbol("\0\0" + MARKS.incrementAndGet(), sort);
        Term body = property.apply(marked);
        Symbol item = fresh("x", sort, List.of(body));
        return Quantifiers.quantify(
                kind, List.of(item), Substitution.of(marked, item).apply(body));
    }

    /** The values to which a relation maps an argument. */
    public static Term imageOf(Term relation, Term argument) {
        Symbol image = fresh("y", Sorts.componentOf(Sorts.elementOf(relation.sort()), 1), List.of(relation, argument));
        return comprehension(image, member(pair(argument, image), relation));
    }

    /** A symbol that is free in none of the terms. */
    public static Symbol fresh(String name, Sort sort, List<? extends Term> terms) {
        Set<String> taken = Terms.freeSymbols(terms).stream().map(Symbol::name).collect(Collectors.toSet());
        String free = name;
        for (int suffix = 1; taken.contains(free); suffix++) {
            free = name + suffix;
        }
        return new Symbol(free, sort);
    }

    /** The items of a sequence or set that is written out. */
    public static Optional<List<Term>> listed(Term collection) {
        if (collection instanceof Value.Sequence || collection instanceof Value.FiniteSet) {
            return Optional.of(List.copyOf(((Value) collection).items()));
        }
        return collection.is(Op.SEQUENCE) || collection.is(Op.SET)
                ? Optional.of(collection.arguments())
                : Optional.empty();
    }

    /** Membership of a compound set in terms of its parts, if the set's form allows it. */
    public static Optional<Term> unfoldMember(Term item, Term set) {
        if (set instanceof Value.Described described) {
            return unfoldMember(item, described.comprehension());
        }
        if (set instanceof Binder binder) {
            Symbol variable = binder.variables().get(0);
            Term condition = Substitution.of(variable, Coercions.to(item, variable.sort()))
                    .apply(binder.body());
            return Optional.of(Terms.and(Coercions.fits(item, variable.sort()), condition));
        }
        if (set instanceof Application application && application.operator() instanceof Operator.Macro macro) {
            return Optional.of(member(item, macro.unfold(set.arguments())));
        }
        if (set instanceof Application application && application.operator() instanceof Op op && op != Op.SET) {
            IntFunction<Term> in = index -> member(item, application.argument(index));
            return Optional.ofNullable(
                    switch (op) {
                        case UNION -> Terms.or(in.apply(0), in.apply(1));
                        case INTERSECTION -> Terms.and(in.apply(0), in.apply(1));
                        case DIFFERENCE -> Terms.and(in.apply(0), Terms.not(in.apply(1)));
                        case ITE -> Terms.ite(application.argument(0), in.apply(1), in.apply(2));
                        default -> null;
                    });
        }
        return listed(set)
                .map(items -> Terms.or(
                        items.stream().map(other -> Terms.equal(item, other)).toList()));
    }

    /** A symbol for each component of a variant of the whole's sort, none free in the terms or among the others. */
    public static List<Symbol> freshComponents(Symbol whole, int variant, List<Term> terms, List<Symbol> others) {
        Set<Symbol> taken = new HashSet<>(others);
        taken.addAll(Terms.freeSymbols(terms));
        List<Symbol> components = new ArrayList<>();
        for (Sort sort : ((Sort.Data) whole.sort()).variants().get(variant).components()) {
            Symbol component = new Symbol(whole.name() + "_" + components.size(), sort).avoiding(taken);
            taken.add(component);
            components.add(component);
        }
        return components;
    }
}
