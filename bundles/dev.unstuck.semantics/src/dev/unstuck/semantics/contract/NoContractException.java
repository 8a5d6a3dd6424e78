package dev.unstuck.semantics.contract;

/** A program's contract cannot be written out, so the induction rule does not apply. */
public final class NoContractException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    NoContractException(String reason) {
        super(reason);
    }
}
