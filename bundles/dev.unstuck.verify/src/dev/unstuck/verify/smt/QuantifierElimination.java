package dev.unstuck.verify.smt;

import dev.unstuck.semantics.eval.Values;
import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.Binder;
import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.Inhabitants;
import dev.unstuck.semantics.term.Linear;
import dev.unstuck.semantics.term.Numbers;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Removes a quantifier, exactly, where finitely many instances say the same. Solvers are far quicker without them. */
final class QuantifierElimination {
    private static final int MAX_WEIGHT = 50_000;
    private static final int MAX_COMPONENTS = 32;
    private static final Term ONE = Terms.integer(1);

    private QuantifierElimination() {}

    /** An equivalent formula with a variable less, or with one of a simpler sort; empty if there is none. */
    static Optional<Term> step(Binder quantifier) {
        Term opened = openMembers(quantifier.body());
        if (!opened.equals(quantifier.body())) {
            return Optional.of(quantifier.with(quantifier.variables(), opened));
        }
        for (Symbol variable : quantifier.variables()) {
            List<Symbol> others = quantifier.variables().stream()
                    .filter(other -> !other.equals(variable))
                    .toList();
            Optional<List<Term>> cases = instances(variable, opened)
                    .filter(values -> (long) values.size() * opened.weight() <= MAX_WEIGHT)
                    .map(values -> values.stream()
                            .map(value -> quantifier.with(
                                    others, Substitution.of(variable, value).apply(opened)))
                            .toList())
                    .or(() -> variants(quantifier, variable, others));
            if (cases.isPresent()) {
                return cases.map(parts -> quantifier.kind() == Binder.Kind.EXISTS ? Terms.or(parts) : Terms.and(parts));
            }
        }
        return Optional.empty();
    }

    /** Brings the conditions of compound sets into view. */
    private static Term openMembers(Term formula) {
        return Terms.rewrite(
                formula,
                term -> term.is(Op.MEMBER) && term.weight() < MAX_WEIGHT
                        ? Structures.unfoldMember(
                                        term.arguments().get(0),
                                        term.arguments().get(1))
                                .map(QuantifierElimination::openMembers)
                                .orElse(term)
                        : term);
    }

    private static Optional<List<Term>> variants(Binder quantifier, Symbol variable, List<Symbol> others) {
        if (!(variable.sort() instanceof Sort.Data sort) || Sorts.partsOf(sort).size() > MAX_COMPONENTS) {
            return Optional.empty();
        }
        List<Term> cases = new ArrayList<>();
        for (int variant = 0; variant < sort.variants().size(); variant++) {
            List<Symbol> components = Structures.freshComponents(variable, variant, List.of(quantifier.body()), others);
            Term body = Substitution.of(variable, Structures.construct(sort, variant, components))
                    .apply(quantifier.body());
            cases.add(quantifier.with(
                    Stream.concat(others.stream(), components.stream()).toList(), body));
        }
        return Optional.of(cases);
    }

    private static Optional<List<Term>> instances(Symbol variable, Term body) {
        if (!Sorts.isNumeric(variable.sort())) {
            return Inhabitants.of(variable.sort(), SetReductions.SMALL_SORT).map(List::copyOf);
        }
        Set<Term> points = new LinkedHashSet<>();
        if (body.weight() > MAX_WEIGHT || !collectPoints(variable, body, points)) {
            return Optional.empty();
        }
        Set<Term> near = new LinkedHashSet<>(List.of(Values.defaultOf(variable.sort())));
        List<Term> earlier = new ArrayList<>();
        for (Term point : points) {
            Stream.of(point, Terms.plus(point, ONE), Terms.minus(point, ONE))
                    .forEach(value -> near.add(Coercions.to(value, variable.sort())));
            if (variable.sort() == Sort.REAL) {
                earlier.forEach(other -> near.add(Terms.divide(Terms.plus(point, other), Terms.integer(2))));
                earlier.add(point);
            }
        }
        return Optional.of(List.copyOf(near));
    }

    /** Finds where the formula can change its truth, if the variable occurs only in linear comparisons. */
    private static boolean collectPoints(Symbol variable, Term formula, Set<Term> points) {
        if (!Terms.freeSymbols(formula).contains(variable)) {
            return true;
        }
        if (formula instanceof Application
                && formula.arguments().stream().allMatch(part -> part.sort() == Sort.BOOLEAN)) {
            return formula.arguments().stream().allMatch(part -> collectPoints(variable, part, points));
        }
        Linear form = Linear.ofComparison(formula).orElse(null);
        if (form == null || !form.coefficients().containsKey(variable)) {
            return false;
        }
        Linear solved =
                form.times(Numbers.divide(Terms.integer(-1), form.coefficients().get(variable)));
        Term point = solved.plus(Linear.of(variable)).toTerm();
        points.add(point);
        return !Terms.freeSymbols(point).contains(variable);
    }
}
