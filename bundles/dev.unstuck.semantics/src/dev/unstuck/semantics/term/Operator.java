package dev.unstuck.semantics.term;

import java.io.Serializable;
import java.util.List;

/** What an {@link Application} applies. */
public sealed interface Operator extends Serializable
        permits Op, FunctionSymbol, Operator.Construct, Operator.Select, Operator.Macro {
    /** Builds a value of a {@link Sort.Data} sort with the variant of this index. */
    record Construct(int variant) implements Operator {}

    /** A component of a record, tuple or vector, counted from 0. */
    record Select(int component) implements Operator {}

    /** A total function that abbreviates its body, so that it prints under its own name. */
    record Macro(String name, List<Symbol> parameters, Term body) implements Operator {
        public Term unfold(List<Term> arguments) {
            return Substitution.of(parameters, arguments).apply(body);
        }
    }
}
