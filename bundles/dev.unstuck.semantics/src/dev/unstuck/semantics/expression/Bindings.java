package dev.unstuck.semantics.expression;

import dev.unstuck.model.Clock;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Node;
import dev.unstuck.model.Observation;
import dev.unstuck.model.Variable;
import dev.unstuck.semantics.term.Term;

/** What the names that an expression does not bind itself stand for. */
public interface Bindings {
    /** A variable, constant or parameter. */
    Term variable(Variable variable);

    /** One use of it. In a contract, the use says in which part the variable lies. */
    default Term name(NameExpression use, Variable variable) {
        return variable(variable);
    }

    Term since(Clock clock);

    Term sinceEntry(Node state);

    default Term observation(Observation observation) {
        throw new UnsupportedConstructException("an observation outside a contract", observation);
    }
}
