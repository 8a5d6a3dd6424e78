package dev.unstuck.verify.smt;

import dev.unstuck.verify.engine.Budget;
import java.time.Duration;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Interrupts a solver call once its budget is spent, and again until the call returns. */
public final class Watchdog implements AutoCloseable {
    private static final Duration PERIOD = Duration.ofMillis(15);
    private static final ScheduledThreadPoolExecutor TIMER = timer();

    private final ScheduledFuture<?> polling;
    private boolean closed;

    /** The interrupt never runs after {@link #close} has returned. */
    public Watchdog(Budget budget, Runnable interrupt) {
        polling = TIMER.scheduleWithFixedDelay(
                () -> poll(budget, interrupt), PERIOD.toNanos(), PERIOD.toNanos(), TimeUnit.NANOSECONDS);
    }

    private static ScheduledThreadPoolExecutor timer() {
        ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, work -> {
            Thread thread = new Thread(work, "Unstuck solver watchdog");
            thread.setDaemon(true);
            return thread;
        });
        timer.setRemoveOnCancelPolicy(true);
        timer.setKeepAliveTime(1, TimeUnit.SECONDS);
        timer.allowCoreThreadTimeOut(true);
        return timer;
    }

    private synchronized void poll(Budget budget, Runnable interrupt) {
        if (!closed && budget.isSpent()) {
            interrupt.run();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        polling.cancel(false);
    }
}
