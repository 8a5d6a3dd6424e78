package dev.unstuck.semantics.system;

import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.HashMap;
import java.util.Map;

/** A set of states of one system, in the two forms that engines ask for. */
public interface StatePredicate {

    /** Over constants, variables and each part's {@link Part#control()}. */
    Term formula();

    /** What remains of the formula when the parts are at these locations: over constants and variables only. */
    Term at(int[] locations);

    /** The states that satisfy a formula. */
    static StatePredicate of(TransitionSystem system, Term formula) {
        return new StatePredicate() {
            @Override
            public Term formula() {
                return formula;
            }

            @Override
            public Term at(int[] locations) {
                Map<Symbol, Term> control = new HashMap<>();
                system.parts().forEach(part -> control.put(part.control(), Terms.integer(locations[part.index()])));
                return Substitution.of(control).apply(formula);
            }
        };
    }
}
