package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A formula in which an unknown record, tuple or vector has been replaced by one unknown for each component. */
record Split(Symbol whole, List<Symbol> components, Term formula) {
    static Optional<Split> ofAny(List<Symbol> unknowns, Term formula) {
        for (Symbol unknown : unknowns) {
            if (unknown.sort() instanceof Sort.Data sort && sort.variants().size() == 1) {
                List<Symbol> components = Structures.freshComponents(unknown, 0, List.of(formula), unknowns);
                Term built = Structures.construct(sort, 0, components);
                return Optional.of(new Split(
                        unknown, components, Substitution.of(unknown, built).apply(formula)));
            }
        }
        return Optional.empty();
    }

    /** A solution of the split formula as one of the original. */
    Map<Symbol, Value> joined(Map<Symbol, Value> solution) {
        Map<Symbol, Value> values = new HashMap<>(solution);
        List<Value> items = components.stream()
                .map(component -> Objects.requireNonNullElseGet(
                        values.remove(component), () -> Values.defaultOf(component.sort())))
                .toList();
        values.put(whole, new Value.Data((Sort.Data) whole.sort(), 0, items));
        return values;
    }
}
