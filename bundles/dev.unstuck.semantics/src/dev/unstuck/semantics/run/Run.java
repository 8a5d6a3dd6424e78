package dev.unstuck.semantics.run;

import dev.unstuck.semantics.eval.Interpretation;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Value;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Everything that was open in one execution of a system. It is only a claim until the {@link Interpreter} replays it.
 * A symbol without a value here takes its sort's default.
 *
 * @param start the open constants, and the variables without an initialiser
 */
public record Run(Interpretation interpretation, Map<Symbol, Value> start, List<Firing> firings)
        implements Serializable {

    /** One step, by its index, with the values of its choices. */
    public record Firing(int step, Map<Symbol, Value> choices) implements Serializable {}

    public Run {
        start = Map.copyOf(start);
        firings = List.copyOf(firings);
    }

    /** The run that stops after its first steps. */
    public Run prefix(int length) {
        return new Run(interpretation, start, firings.subList(0, length));
    }
}
