package dev.unstuck.cli.command;

/** What the start script found out about the terminal, which Java 17 cannot ask of standard error itself. */
final class Terminal {
    private Terminal() {}

    static boolean showsProgress() {
        return Boolean.getBoolean("unstuck.terminal.err");
    }

    static boolean hasColour() {
        return Boolean.getBoolean("unstuck.terminal.out")
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty();
    }
}
