package dev.unstuck.semantics.expression;

import static dev.unstuck.semantics.term.Structures.every;
import static dev.unstuck.semantics.term.Structures.member;
import static dev.unstuck.semantics.term.Structures.pair;
import static dev.unstuck.semantics.term.Structures.some;

import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Partiality;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The toolkit functions that are comprehensions or quantified formulas, as in the Z toolkit. */
final class ToolkitDefinitions {
    private ToolkitDefinitions() {}

    static Term body(String name, List<Term> parameters, Sort result) {
        Term a = parameters.isEmpty() ? null : parameters.get(0);
        Term b = parameters.size() < 2 ? null : parameters.get(1);
        if (result == Sort.BOOLEAN) {
            return predicate(name, a, b);
        }
        Symbol item = new Symbol("v", Sorts.elementOf(result));
        return Structures.comprehension(item, membership(name, item, a, b));
    }

    private static Term membership(String name, Symbol item, Term a, Term b) {
        return switch (name) {
            case "symetric_diff" -> Terms.not(Terms.iff(member(item, a), member(item, b)));
            case "Union" -> some(Sorts.elementOf(a.sort()), set -> Terms.and(member(set, a), member(item, set)));
            case "Inter" -> every(a, set -> member(item, set));
            case "dom" -> inDomain(item, a);
            case "ran" -> inRange(item, a);
            case "rimage" -> some(end(a, 0), from -> Terms.and(member(from, b), member(pair(from, item), a)));
            case "id" -> Terms.equal(first(item), second(item));
            case "relcomp" -> composed(item, a, b);
            case "funcomp" -> composed(item, b, a);
            case "dres" -> Terms.and(member(item, b), member(first(item), a));
            case "dsub" -> Terms.and(member(item, b), Terms.not(member(first(item), a)));
            case "rres" -> Terms.and(member(item, a), member(second(item), b));
            case "rsub" -> Terms.and(member(item, a), Terms.not(member(second(item), b)));
            case "rinv" -> member(pair(second(item), first(item)), a);
            case "override" ->
                Terms.or(member(item, b), Terms.and(member(item, a), Terms.not(inDomain(first(item), b))));
            case "refl_tr_closure" ->
                Terms.or(
                        Terms.equal(first(item), second(item)),
                        member(item, Terms.apply(Op.CLOSURE, a.sort(), List.of(a))));
            default -> throw new IllegalArgumentException("no toolkit has the function " + name);
        };
    }

    private static Term predicate(String name, Term a, Term b) {
        return switch (name) {
            case "subset" ->
                Terms.and(Terms.apply(Op.SUBSET, Sort.BOOLEAN, List.of(a, b)), Terms.not(Terms.equal(a, b)));
            case "hasMin" -> Partiality.hasExtreme(Op.MIN, a);
            case "hasMax" -> Partiality.hasExtreme(Op.MAX, a);
            case "isTotal" -> all(end(a, 0), from -> inDomain(from, a));
            case "isSurjection" -> all(end(a, 1), to -> inRange(to, a));
            case "isInjection" -> pairwise(a, (p, q) -> Terms.not(Terms.equal(second(p), second(q))));
            case "isInjectiveSequence" -> predicate("isInjection", Coercions.asSet(a), b);
            case "isFiniteFunction" -> Terms.apply(Op.IS_FINITE, Sort.BOOLEAN, List.of(a));
            case "isTotalInjection" -> both("isTotal", "isInjection", a);
            case "isTotalSurjection" -> both("isTotal", "isSurjection", a);
            case "isBijection" -> both("isTotalInjection", "isSurjection", a);
            case "isFiniteInjection" -> both("isFiniteFunction", "isInjection", a);
            case "disjoint" -> pairwise(a, (p, q) -> every(second(p), item -> Terms.not(member(item, second(q)))));
            case "partitions" ->
                Terms.and(
                        predicate("disjoint", a, b),
                        Terms.equal(
                                body("Union", List.of(body("ran", List.of(a), Sorts.set(end(a, 1)))), b.sort()), b));
            default -> throw new IllegalArgumentException("no toolkit has the function " + name);
        };
    }

    private static Term both(String one, String other, Term function) {
        return Terms.and(predicate(one, function, null), predicate(other, function, null));
    }

    /** Every two distinct members have the property. */
    private static Term pairwise(Term set, BiFunction<Term, Term, Term> property) {
        return every(set, one -> every(set, other -> Terms.or(Terms.equal(one, other), property.apply(one, other))));
    }

    private static Term composed(Term item, Term before, Term after) {
        return some(
                end(before, 1),
                via -> Terms.and(member(pair(first(item), via), before), member(pair(via, second(item)), after)));
    }

    private static Term inDomain(Term from, Term relation) {
        return some(end(relation, 1), to -> member(pair(from, to), relation));
    }

    private static Term inRange(Term to, Term relation) {
        return some(end(relation, 0), from -> member(pair(from, to), relation));
    }

    private static Term all(Sort sort, Function<Term, Term> property) {
        return Terms.not(some(sort, item -> Terms.not(property.apply(item))));
    }

    private static Sort end(Term relation, int side) {
        return Sorts.componentOf(Sorts.elementOf(relation.sort()), side);
    }

    private static Term first(Term pair) {
        return Structures.select(pair, 0);
    }

    private static Term second(Term pair) {
        return Structures.select(pair, 1);
    }
}
