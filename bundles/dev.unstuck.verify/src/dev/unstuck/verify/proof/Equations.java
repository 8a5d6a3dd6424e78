package dev.unstuck.verify.proof;

import dev.unstuck.semantics.term.Linear;
import dev.unstuck.semantics.term.Numbers;
import dev.unstuck.semantics.term.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A space of linear equations {@code form == 0} that shrinks as evidence comes in, by Gaussian elimination. */
final class Equations {

    private List<Linear> basis;

    Equations(List<Linear> basis) {
        this.basis = basis;
    }

    List<Linear> basis() {
        return basis;
    }

    /**
     * Keeps only the combinations of equations on which a linear function vanishes.
     *
     * @return whether the space shrank
     */
    boolean require(Function<Linear, Value> residual) {
        List<Value> residuals = basis.stream().map(residual).toList();
        int pivot = -1;
        for (int row = 0; row < basis.size(); row++) {
            if (Numbers.signum(residuals.get(row)) != 0
                    && (pivot < 0 || size(basis.get(row)) <= size(basis.get(pivot)))) {
                pivot = row;
            }
        }
        if (pivot < 0) {
            return false;
        }
        List<Linear> kept = new ArrayList<>();
        for (int row = 0; row < basis.size(); row++) {
            if (Numbers.signum(residuals.get(row)) == 0) {
                kept.add(basis.get(row));
            } else if (row != pivot) {
                Linear scaled = basis.get(row).times(residuals.get(pivot));
                kept.add(Forms.primitive(scaled.minus(basis.get(pivot).times(residuals.get(row)))));
            }
        }
        basis = kept;
        return true;
    }

    private static int size(Linear form) {
        return form.coefficients().size();
    }
}
