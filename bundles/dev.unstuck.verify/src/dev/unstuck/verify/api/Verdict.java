package dev.unstuck.verify.api;

import java.util.Locale;

/** The answer to a task. For a claim it is about the claim as written, negation included. */
public enum Verdict {
    PROVED,
    VIOLATED,
    UNKNOWN,
    UNSUPPORTED;

    /** The name in reports, such as {@code proved}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
