package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Binder;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Lists all solutions of a formula whose unknowns can each be narrowed to finitely many values. */
record Enumerator(Evaluator evaluator, Candidates candidates, Runnable onTrial) {
    /**
     * Shows each solution at least once, until the visitor answers false. All free symbols must be unknowns.
     *
     * @return whether it showed them all
     */
    boolean visit(List<Symbol> unknowns, Term formula, Predicate<Map<Symbol, Value>> visitor) {
        onTrial.run();
        if (Terms.freeSymbols(formula).isEmpty() && !evaluator.holds(formula, Scopes.EMPTY)) {
            return true;
        }
        if (unknowns.isEmpty()) {
            return visitor.test(Map.of());
        }
        for (Symbol unknown : unknowns) {
            Optional<List<Value>> values = candidates.of(unknown, formula);
            if (values.isPresent()) {
                return values.get().stream().allMatch(value -> visitWith(unknown, value, unknowns, formula, visitor));
            }
        }
        return visitParts(unknowns, Terms.and(Formulas.conjuncts(formula)), visitor);
    }

    private boolean visitWith(
            Symbol unknown, Value value, List<Symbol> unknowns, Term formula, Predicate<Map<Symbol, Value>> visitor) {
        return visit(
                replaced(unknowns, unknown, List.of()),
                Substitution.of(unknown, value).apply(formula),
                solution -> {
                    Map<Symbol, Value> longer = new HashMap<>(solution);
                    longer.put(unknown, value);
                    return visitor.test(longer);
                });
    }

    private boolean visitParts(List<Symbol> unknowns, Term formula, Predicate<Map<Symbol, Value>> visitor) {
        if (formula.is(Op.OR)) {
            return formula.arguments().stream().allMatch(alternative -> visit(unknowns, alternative, visitor));
        }
        for (Term conjunct : Terms.conjuncts(formula)) {
            if (conjunct instanceof Binder inner && inner.kind() == Binder.Kind.EXISTS) {
                return visitWitnessed(unknowns, formula, inner, visitor);
            }
        }
        return Split.ofAny(unknowns, formula)
                .filter(split -> visit(
                        replaced(unknowns, split.whole(), split.components()),
                        split.formula(),
                        solution -> visitor.test(split.joined(solution))))
                .isPresent();
    }

    /** Treats the variables of an existential conjunct as further unknowns, and forgets their values. */
    private boolean visitWitnessed(
            List<Symbol> unknowns, Term formula, Binder inner, Predicate<Map<Symbol, Value>> visitor) {
        List<Symbol> all = new ArrayList<>(unknowns);
        inner.variables().forEach(variable -> all.add(variable.avoiding(all)));
        List<Symbol> added = all.subList(unknowns.size(), all.size());
        List<Term> conjuncts = new ArrayList<>(Terms.conjuncts(formula));
        conjuncts.set(
                conjuncts.indexOf(inner),
                Substitution.of(inner.variables(), added).apply(inner.body()));
        return visit(all, Terms.and(conjuncts), solution -> {
            Map<Symbol, Value> shorter = new HashMap<>(solution);
            added.forEach(shorter::remove);
            return visitor.test(shorter);
        });
    }

    private static List<Symbol> replaced(List<Symbol> unknowns, Symbol old, List<Symbol> others) {
        return Stream.concat(unknowns.stream().filter(unknown -> !unknown.equals(old)), others.stream())
                .toList();
    }
}
