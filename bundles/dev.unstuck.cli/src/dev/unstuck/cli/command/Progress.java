package dev.unstuck.cli.command;

import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** A line on the terminal that says what is being verified, once that takes a while. */
final class Progress implements AutoCloseable {
    private static final Duration TICK = Duration.ofMillis(500);
    private static final String ERASE_LINE = "\r\033[K";
    private static final int WIDTH = 60;

    private final PrintWriter err;
    private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
    private String activity = "";
    private Instant since = Instant.now();
    private boolean shown;

    Progress(PrintWriter err, boolean enabled) {
        this.err = err;
        if (enabled) {
            ticker.scheduleAtFixedRate(this::draw, TICK.toMillis(), TICK.toMillis(), TimeUnit.MILLISECONDS);
        }
    }

    synchronized void begin(String what) {
        activity = what.length() > WIDTH ? what.substring(0, WIDTH) + "…" : what;
        since = Instant.now();
    }

    /** Clears the line, so that a result can be printed. */
    synchronized void end() {
        activity = "";
        if (shown) {
            err.print(ERASE_LINE);
            err.flush();
            shown = false;
        }
    }

    private synchronized void draw() {
        if (!activity.isEmpty()) {
            err.print(ERASE_LINE + activity + "  "
                    + Duration.between(since, Instant.now()).toSeconds() + " s");
            err.flush();
            shown = true;
        }
    }

    @Override
    public void close() {
        end();
        ticker.shutdownNow();
    }
}
