package dev.unstuck.verify.proof;

import dev.unstuck.semantics.term.Linear;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Value;
import java.util.Optional;

/** A state that an invariant must admit, seen through the values that terms have in it. */
interface Sample {

    /** A state that the solver could not show: nothing is known of it. */
    Sample UNSEEN = new Sample() {
        @Override
        public boolean satisfies(Term formula) {
            return false;
        }

        @Override
        public Optional<Value> number(Term term) {
            return Optional.empty();
        }
    };

    /** False for a formula and for its negation if its value is unknown. */
    boolean satisfies(Term formula);

    /** Empty if the value is unknown or irrational. */
    Optional<Value> number(Term term);

    default Optional<Value> number(Linear form) {
        if (form.coefficients().keySet().stream().anyMatch(atom -> number(atom).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(Forms.evaluate(form, atom -> number(atom).orElseThrow()));
    }
}
