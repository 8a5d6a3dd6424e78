package dev.unstuck.semantics.lower;

/** A value given on the command line does not fit its constant. The message is for the user. */
public final class BadSettingException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    BadSettingException(String message, Throwable cause) {
        super(message, cause);
    }
}
