package dev.unstuck.language.project;

import java.util.Locale;

/** An error withholds verdicts; a warning does not. */
public enum Severity {
    ERROR,
    WARNING;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
