package dev.unstuck.semantics.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A total function that may mean anything its postcondition allows: one that the model declares, or the value of a
 * partial operator outside its domain. Two are the same if their names and signatures are.
 */
public final class FunctionSymbol implements Operator {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final List<Symbol> parameters;
    private final Symbol result;
    private final boolean unspecified;
    private Term precondition = Terms.TRUE;
    private Term postcondition = Terms.TRUE;

    public FunctionSymbol(String name, List<Symbol> parameters, Sort resultSort) {
        this(name, parameters, resultSort, false);
    }

    private FunctionSymbol(String name, List<Symbol> parameters, Sort resultSort, boolean unspecified) {
        this.name = name;
        this.parameters = List.copyOf(parameters);
        this.result = new Symbol("result", resultSort).avoiding(parameters);
        this.unspecified = unspecified;
    }

    /** Stands for a value that the semantics leaves open, the same for the same arguments. */
    public static FunctionSymbol unspecified(String name, List<Sort> argumentSorts, Sort resultSort) {
        List<Symbol> parameters = new ArrayList<>();
        argumentSorts.forEach(sort -> parameters.add(new Symbol("p" + parameters.size(), sort)));
        return new FunctionSymbol(name, parameters, resultSort, true);
    }

    /** Sets the conditions, before first use. They come after construction because they may call this function. */
    public FunctionSymbol specify(Term pre, Term post) {
        precondition = pre;
        postcondition = post;
        return this;
    }

    public String name() {
        return name;
    }

    public List<Symbol> parameters() {
        return parameters;
    }

    public Symbol result() {
        return result;
    }

    public boolean isUnspecified() {
        return unspecified;
    }

    public boolean hasPostcondition() {
        return !Terms.TRUE.equals(postcondition);
    }

    public Term preconditionAt(List<? extends Term> arguments) {
        return Substitution.of(parameters, arguments).apply(precondition);
    }

    /** What is known of a result: the postcondition, where the precondition holds. */
    public Term promise(List<? extends Term> arguments, Term value) {
        Map<Symbol, Term> actual =
                new HashMap<>(Substitution.of(parameters, arguments).asMap());
        actual.put(result, value);
        return Substitution.of(actual).apply(Terms.implies(precondition, postcondition));
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof FunctionSymbol that
                        && name.equals(that.name)
                        && unspecified == that.unspecified
                        && parameters.equals(that.parameters)
                        && result.equals(that.result);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
