package dev.unstuck.semantics.eval;

/** The evaluator cannot tell a term's value. The message says why. */
public final class UndecidedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UndecidedException(String reason) {
        super(reason, null, false, false);
    }
}
