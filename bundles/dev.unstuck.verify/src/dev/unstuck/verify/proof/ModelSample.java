package dev.unstuck.verify.proof;

import dev.unstuck.semantics.eval.UndecidedException;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import dev.unstuck.verify.smt.SmtModel;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The state that some changes make of the one in a solver's model. What cannot be read does not hold. */
final class ModelSample implements Sample {

    private final SmtModel model;
    private final UnaryOperator<Term> changes;
    private final Map<Term, Optional<Value>> values = new HashMap<>();

    ModelSample(SmtModel model, UnaryOperator<Term> changes) {
        this.model = model;
        this.changes = changes;
    }

    @Override
    public boolean satisfies(Term formula) {
        Term atom = Atoms.positive(formula);
        return value(atom).equals(Optional.of(Terms.bool(atom == formula)));
    }

    @Override
    public Optional<Value> number(Term term) {
        return value(term);
    }

    private Optional<Value> value(Term term) {
        return values.computeIfAbsent(term, key -> {
            try {
                Term before = changes.apply(term);
                return Optional.of(before instanceof Value value ? value : model.value(before));
            } catch (UndecidedException unreadable) {
                return Optional.empty();
            }
        });
    }
}
