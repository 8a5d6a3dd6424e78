package dev.unstuck.verify.engine;

import dev.unstuck.semantics.run.Run;
import dev.unstuck.semantics.term.Term;

/** What an engine answers. */
public sealed interface Claim {

    /** The depth of an engine that has ruled out nothing. */
    int NO_DEPTH = -1;

    /**
     * A formula over constants, variables and the parts' controls that holds in every reachable state and in no bad
     * one.
     *
     * @param depth 1 if the formula is inductive and excludes the bad states. For k above 1, the formula is inductive,
     *     and under it the absence of bad states is k-inductive
     */
    record Invariant(Term formula, int depth) implements Claim {}

    /** A run that ends in a bad state. */
    record Counterexample(Run run) implements Claim {}

    /** Every reachable state was visited, for every value of all that is open, and none is bad. This is trusted. */
    record Exhausted(long states) implements Claim {}

    /**
     * The slice is spent, and more time may help.
     *
     * @param depthCleared no run of up to this many steps ends in a bad state; or {@link #NO_DEPTH}
     */
    record Paused(int depthCleared) implements Claim {}

    /** More time would not help. The reason is a phrase such as "the data is infinite". */
    record GaveUp(String reason, int depthCleared) implements Claim {

        public GaveUp(String reason) {
            this(reason, NO_DEPTH);
        }
    }
}
