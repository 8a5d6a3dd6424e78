package dev.unstuck.semantics.program;

/**
 * An event or operation, as one use of it in a machine sees it.
 *
 * @param element the qualified name of its declaration
 */
public record Channel(String name, Role role, String element) {

    /** The silent event of a transition without a trigger. */
    public static final Channel EPSILON = new Channel("ε", Role.SILENT, "");

    /** Which side of a communication the machine is on. */
    public enum Role {
        SILENT,
        RECEIVE,
        SEND,
        CALL
    }
}
