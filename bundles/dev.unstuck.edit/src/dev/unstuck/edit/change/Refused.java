package dev.unstuck.edit.change;

/** Ends an operation that cannot be carried out. Its message is the reason that the user is given. */
final class Refused extends RuntimeException {

    private static final long serialVersionUID = 1L;

    Refused(String reason) {
        super(reason, null, false, false);
    }

    static void unless(boolean allowed, String reason) {
        if (!allowed) {
            throw new Refused(reason);
        }
    }
}
