package dev.unstuck.verify.portfolio;

import dev.unstuck.semantics.run.Configuration;
import dev.unstuck.semantics.run.Run;
import dev.unstuck.verify.check.Certificate;
import dev.unstuck.verify.check.Discharge;
import dev.unstuck.verify.check.OpenCondition;
import java.util.List;
import java.util.Optional;

/** The checked answer to a safety problem. */
public sealed interface Outcome {

    /**
     * No bad state is reachable.
     *
     * @param invariant its conjuncts in the model's own syntax; empty if none was needed
     * @param postconditions the names of the functions whose postconditions the proof relies on
     * @param certificate empty after an exhaustive search
     */
    record Proved(String method, List<String> invariant, List<String> postconditions, Optional<Certificate> certificate)
            implements Outcome {

        static Proved of(String method, List<String> invariant, Discharge.Valid proof) {
            return new Proved(method, invariant, proof.postconditionNames(), Optional.of(proof.certificate()));
        }
    }

    /**
     * The interpreter has replayed a run to a bad state.
     *
     * @param path every configuration of the run, from the first to the bad one
     */
    record Violated(String method, Run run, List<Configuration> path) implements Outcome {}

    /**
     * Neither was shown.
     *
     * @param reason a phrase such as "the time limit was reached"
     * @param tried for each engine, its name and how it ended
     * @param depthCleared no run of up to this many steps ends in a bad state; negative if nothing is known
     * @param open an obligation that fails, with a state that may be unreachable
     */
    record Unknown(String reason, List<String> tried, int depthCleared, Optional<OpenCondition> open)
            implements Outcome {}
}
