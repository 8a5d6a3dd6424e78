package dev.unstuck.semantics.flow;

/** How large a component may grow when its references and calls are unfolded. Real ones are hundreds of times smaller. */
public final class Limits {

    private static final int MOST_PARTS = 20_000;
    private static final int MOST_CALLS = 20_000;
    private static final int MOST_STEPS = 1_000_000;

    /** A component passes a limit. */
    public static final class TooLargeException extends RuntimeException {

        private static final long serialVersionUID = 1L;

        TooLargeException(int limit, String things) {
            super("a component with more than " + limit + " " + things);
        }
    }

    private Limits() {}

    public static void checkParts(int count) {
        if (count > MOST_PARTS) {
            throw new TooLargeException(MOST_PARTS, "machines, during actions and buffers");
        }
    }

    public static void checkCalls(int count) {
        if (count > MOST_CALLS) {
            throw new TooLargeException(MOST_CALLS, "calls of operations with a body");
        }
    }

    public static void checkSteps(int count) {
        if (count > MOST_STEPS) {
            throw new TooLargeException(MOST_STEPS, "steps");
        }
    }
}
