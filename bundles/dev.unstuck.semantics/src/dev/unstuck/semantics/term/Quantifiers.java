package dev.unstuck.semantics.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Builds quantifiers, removing the variables that are unused, fixed by an equation or of a small sort. */
final class Quantifiers {
    private static final int MAX_EXPANDED_VALUES = 8;
    private static final int MAX_EXPANDED_WEIGHT = 400;

    private Quantifiers() {}

    static Term quantify(Binder.Kind kind, List<Symbol> variables, Term body) {
        if (variables.isEmpty()) {
            return body;
        }
        List<Symbol> used = variables.stream()
                .filter(Terms.freeSymbols(body)::contains)
                .distinct()
                .toList();
        if (used.isEmpty()) {
            return body;
        }
        boolean exists = kind == Binder.Kind.EXISTS;
        if (body.is(exists ? Op.OR : Op.AND)) {
            return join(
                    exists,
                    body.arguments().stream()
                            .map(part -> quantify(kind, used, part))
                            .toList());
        }
        List<Term> conditions = conditions(body, exists);
        for (Symbol variable : used) {
            Optional<Term> without =
                    onePoint(exists, variable, conditions, body).or(() -> expand(exists, variable, body));
            if (without.isPresent()) {
                return quantify(
                        kind,
                        used.stream().filter(other -> !other.equals(variable)).toList(),
                        without.get());
            }
        }
        return exists ? narrowed(used, body) : new Binder(kind, used, body, Sort.BOOLEAN);
    }

    /** What must hold for the body to have the given truth value. */
    static List<Term> conditions(Term body, boolean truth) {
        if (body.is(Op.NOT)) {
            return conditions(body.arguments().get(0), !truth);
        }
        List<Term> found = new ArrayList<>();
        if (body.is(truth ? Op.AND : Op.OR)) {
            body.arguments().forEach(part -> found.addAll(conditions(part, truth)));
        } else if (!truth && body.is(Op.IMPLIES)) {
            found.addAll(conditions(body.arguments().get(0), true));
            found.addAll(conditions(body.arguments().get(1), false));
        } else if (truth) {
            found.add(body);
        }
        return found;
    }

    private static Optional<Term> onePoint(boolean exists, Symbol variable, List<Term> conditions, Term body) {
        for (Term condition : conditions) {
            int side = condition.is(Op.EQUAL) ? condition.arguments().indexOf(variable) : -1;
            if (side >= 0
                    && !Terms.freeSymbols(condition.arguments().get(1 - side)).contains(variable)) {
                Term value = condition.arguments().get(1 - side);
                Term fits = Coercions.fits(value, variable.sort());
                Term rest = Terms.and(Terms.conjuncts(body).stream()
                        .filter(other -> !exists || other != condition)
                        .toList());
                Term instance = Substitution.of(variable, Coercions.to(value, variable.sort()))
                        .apply(rest);
                return Optional.of(exists ? Terms.and(fits, instance) : Terms.implies(fits, instance));
            }
        }
        return Optional.empty();
    }

    private static Optional<Term> expand(boolean exists, Symbol variable, Term body) {
        int limit = Math.min(MAX_EXPANDED_VALUES, MAX_EXPANDED_WEIGHT / body.weight());
        return Inhabitants.of(variable.sort(), limit)
                .map(values -> join(
                        exists,
                        values.stream()
                                .map(value -> Substitution.of(variable, value).apply(body))
                                .toList()));
    }

    /** Moves out the conjuncts that mention no bound variable, and drops a lone bound that some number always meets. */
    private static Term narrowed(List<Symbol> variables, Term body) {
        List<Term> outside = new ArrayList<>();
        List<Term> inside = new ArrayList<>();
        for (Term conjunct : Terms.conjuncts(body)) {
            (Collections.disjoint(Terms.freeSymbols(conjunct), variables) ? outside : inside).add(conjunct);
        }
        if (inside.size() > 1 || !isAlwaysMet(variables, inside.get(0))) {
            outside.add(new Binder(Binder.Kind.EXISTS, variables, Terms.and(inside), Sort.BOOLEAN));
        }
        return Terms.and(outside);
    }

    private static boolean isAlwaysMet(List<Symbol> variables, Term bound) {
        if (!(bound instanceof Application comparison && comparison.operator() instanceof Op op && op.isOrder())) {
            return false;
        }
        for (int side = 0; side < 2; side++) {
            if (comparison.argument(side) instanceof Symbol variable
                    && variables.contains(variable)
                    && !Terms.freeSymbols(comparison.argument(1 - side)).contains(variable)
                    && (variable.sort() != Sort.NAT || op.accepts(side == 0 ? 1 : -1))) {
                return true;
            }
        }
        return false;
    }

    private static Term join(boolean any, List<Term> parts) {
        return any ? Terms.or(parts) : Terms.and(parts);
    }
}
