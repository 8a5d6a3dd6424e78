package dev.unstuck.semantics.system;

import dev.unstuck.semantics.term.Term;
import java.util.List;

/**
 * What an observer sees of a step.
 *
 * @param event the name at the component's boundary if the step is visible, else at the sender; empty for ε and
 *     computations
 * @param values the value communicated or the arguments of a call, over the state before the step and its choices
 * @param sender a machine instance or a buffer; empty for the environment. ε and computations name who takes them
 * @param receiver likewise; empty for ε and computations
 * @param ports every event declaration that the communication passes through, from sender to receiver
 */
public record Label(Kind kind, String event, List<Term> values, String sender, String receiver, List<Port> ports) {

    /** The kinds of step. */
    public enum Kind {
        /** A transition without a trigger. */
        EPSILON,
        /** An assignment or the test of an {@code if}. */
        COMPUTATION,
        /** From the component's environment. */
        INPUT,
        /** To the component's environment. */
        OUTPUT,
        /** A call of an operation that has no body here. */
        CALL,
        /** A rendezvous or a buffer step between the component's own parts. */
        INTERNAL,
        /** An event of a part that leads to nothing. */
        UNCONNECTED
    }

    /**
     * An event of one machine, controller or platform.
     *
     * @param instance the path of its owner below the checked component, or the component's own name
     * @param element the qualified name of the event's declaration
     */
    public record Port(String instance, String event, String element) {}

    public boolean isVisible() {
        return kind == Kind.INPUT || kind == Kind.OUTPUT || kind == Kind.CALL;
    }
}
