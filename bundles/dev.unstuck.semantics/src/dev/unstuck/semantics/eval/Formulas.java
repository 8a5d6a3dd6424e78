package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Operator;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/** Takes formulas apart, looking through negations. */
final class Formulas {
    private Formulas() {}

    /** Formulas whose conjunction is this one. Alternatives among them are plain disjunctions. */
    static List<Term> conjuncts(Term formula) {
        Term opened = opened(formula);
        return opened.is(Op.AND)
                ? opened.arguments().stream()
                        .flatMap(part -> conjuncts(part).stream())
                        .toList()
                : Terms.conjuncts(opened);
    }

    /** An equivalent formula, with a conjunction or disjunction on top if one is hidden there. */
    static Term opened(Term formula) {
        List<Term> parts = formula.arguments();
        if (formula.is(Op.IMPLIES)) {
            return Terms.or(Terms.not(parts.get(0)), parts.get(1));
        }
        if (formula.is(Op.MEMBER) && !(parts.get(1) instanceof Value.FiniteSet)) {
            return Structures.unfoldMember(parts.get(0), parts.get(1))
                    .map(Formulas::opened)
                    .orElse(formula);
        }
        if (formula instanceof Application call && call.operator() instanceof Operator.Macro macro) {
            return opened(macro.unfold(parts));
        }
        if (!formula.is(Op.NOT)) {
            return formula;
        }
        Term inner = opened(parts.get(0));
        if (inner.is(Op.AND) || inner.is(Op.OR)) {
            List<Term> negated = inner.arguments().stream().map(Terms::not).toList();
            return inner.is(Op.AND) ? Terms.or(negated) : Terms.and(negated);
        }
        return Terms.not(inner);
    }

    /** Splits conjuncts into groups that share no free symbol. */
    static List<Term> independentParts(List<Term> conjuncts) {
        List<Term> groups = new ArrayList<>();
        for (Term conjunct : conjuncts) {
            List<Term> linked = new ArrayList<>();
            for (Iterator<Term> others = groups.iterator(); others.hasNext(); ) {
                Term other = others.next();
                if (!Collections.disjoint(Terms.freeSymbols(other), Terms.freeSymbols(conjunct))) {
                    linked.add(other);
                    others.remove();
                }
            }
            linked.add(conjunct);
            groups.add(Terms.and(linked));
        }
        return groups;
    }
}
