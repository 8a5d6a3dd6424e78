package dev.unstuck.verify.proof;

import dev.unstuck.semantics.term.Linear;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** All affine equalities among some quantities that the samples satisfy (Karr's domain). */
final class AffineHull implements Domain {

    private final Collection<Term> quantities;
    private final Equations equations;

    AffineHull(Collection<Term> quantities, Sample first) {
        this.quantities = quantities;
        List<Linear> point = new ArrayList<>();
        for (Term quantity : quantities) {
            first.value(quantity)
                    .map(value -> Forms.primitive(Forms.atom(quantity).minus(Linear.of(value))))
                    .ifPresent(point::add);
        }
        equations = new Equations(point);
    }

    @Override
    public List<Term> facts() {
        return equations.basis().stream()
                .map(form -> Forms.compare(Op.EQUAL, form))
                .toList();
    }

    @Override
    public void admit(Sample sample) {
        if (equations.basis().isEmpty()) {
            return;
        }
        for (Term quantity : quantities) {
            if (sample.value(quantity).isEmpty()) {
                equations.require(form -> form.coefficients().getOrDefault(quantity, Forms.ZERO));
            }
        }
        equations.require(form -> sample.value(form).orElseThrow());
    }
}
