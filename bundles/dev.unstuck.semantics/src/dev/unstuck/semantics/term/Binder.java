package dev.unstuck.semantics.term;

import java.util.List;

/** A quantifier, or the set of the values of one variable that satisfy the body. Make one with {@link Terms}. */
public record Binder(Kind kind, List<Symbol> variables, Term body, Sort sort) implements Term {
    /** What is made of the body. */
    public enum Kind {
        FORALL,
        EXISTS,
        SET
    }

    @Override
    public List<Term> arguments() {
        return List.of(body);
    }

    @Override
    public int weight() {
        return body.weight() + 1;
    }

    /** What must hold of the variables for them to be a witness, or for a universal formula a counterexample. */
    public List<Term> premises() {
        return Quantifiers.conditions(body, kind != Kind.FORALL);
    }

    /** The same kind of binder over other variables and another body, simplified. */
    public Term with(List<Symbol> others, Term otherBody) {
        return switch (kind) {
            case FORALL -> Terms.forall(others, otherBody);
            case EXISTS -> Terms.exists(others, otherBody);
            case SET -> new Binder(kind, others, otherBody, sort);
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Binder that
                && kind == that.kind
                && variables.equals(that.variables)
                && sort.equals(that.sort)
                && body.equals(that.body);
    }

    @Override
    public int hashCode() {
        return (31 * body.hashCode() + variables.hashCode()) * 31 + kind.ordinal();
    }

    @Override
    public String toString() {
        return TermPrinter.print(this);
    }
}
