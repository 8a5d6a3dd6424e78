package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.Linear;
import dev.unstuck.semantics.term.Numbers;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.Map;
import java.util.Optional;

/** A comparison that is linear in one unknown and mentions no other: its truth can change only at one point. */
record Bound(Value point, boolean allowsBelow, boolean allowsAbove) {
    static Optional<Bound> of(Term unknown, Term comparison, Evaluator evaluator) {
        Linear form = Linear.ofComparison(comparison).orElse(null);
        if (form == null || !form.coefficients().containsKey(unknown)) {
            return Optional.empty();
        }
        Value rest = form.constant();
        for (Map.Entry<Term, Value> part : form.coefficients().entrySet()) {
            if (!part.getKey().equals(unknown)) {
                if (!Terms.freeSymbols(part.getKey()).isEmpty()) {
                    return Optional.empty();
                }
                rest = Numbers.plus(rest, Numbers.times(part.getValue(), evaluator.closed(part.getKey())));
            }
        }
        Value coefficient = form.coefficients().get(unknown);
        int slope = Numbers.signum(coefficient);
        Op op = (Op) ((Application) comparison).operator();
        return Optional.of(
                new Bound(Numbers.divide(Numbers.negate(rest), coefficient), op.accepts(-slope), op.accepts(slope)));
    }
}
