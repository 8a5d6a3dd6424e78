package dev.unstuck.semantics.run;

/** A run claims something that the system cannot do. */
public final class ImpossibleStepException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    ImpossibleStepException(String reason) {
        super(reason);
    }
}
