package dev.unstuck.verify.api;

/** Asked often, and from any thread, whether the caller has given up. Once true, it stays true. */
@FunctionalInterface
public interface Cancellation {
    Cancellation NEVER = () -> false;

    boolean isCancelled();
}
