package dev.unstuck.cli.report;

import dev.unstuck.verify.api.Verdict;

/** How a run ended, from the best to the worst. */
public enum ExitStatus {
    ALL_WELL(0),
    UNDECIDED(3),
    VIOLATED(1),
    BAD_INPUT(2);

    private final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }

    static ExitStatus of(Verdict verdict) {
        return switch (verdict) {
            case PROVED -> ALL_WELL;
            case VIOLATED -> VIOLATED;
            case UNKNOWN, UNSUPPORTED -> UNDECIDED;
        };
    }
}
