package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.TermPrinter;
import dev.unstuck.semantics.term.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Answers the questions over infinite sorts that the evaluator cannot settle itself. */
@FunctionalInterface
public interface Decider {
    Decider NONE = (unknowns, formula, interpretation) -> {
        throw new UndecidedException("only a solver can tell whether anything satisfies " + TermPrinter.print(formula));
    };

    /**
     * Values that may satisfy a formula with no other free symbols; the evaluator checks them. Empty only if none do,
     * whatever the functions in it mean.
     *
     * @throws UndecidedException if it cannot tell
     */
    Optional<Map<Symbol, Value>> solve(List<Symbol> unknowns, Term formula, Interpretation interpretation);
}
