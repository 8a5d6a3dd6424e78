package dev.unstuck.diagram.session;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Runs one computation at a time off the UI thread, and hands the result of the newest to the UI thread. */
final class Background {

    private final Display display = Display.getCurrent();
    private final AtomicReference<Runnable> next = new AtomicReference<>();
    private final Job job = Job.createSystem("Drawing a diagram", monitor -> {
        Optional.ofNullable(next.getAndSet(null)).ifPresent(Runnable::run);
    });
    private Object awaited;

    /** Starts a computation in place of any other. A failure is logged, and {@code failed} is told. */
    <T> void start(Duration delay, Supplier<T> computation, Consumer<T> done, Runnable failed) {
        Object ticket = new Object();
        awaited = ticket;
        next.set(() -> {
            try {
                T result = computation.get();
                deliver(ticket, () -> done.accept(result));
            } catch (RuntimeException | StackOverflowError e) {
                ILog.get().error("A diagram could not be drawn", e);
                deliver(ticket, failed);
            }
        });
        job.setPriority(Job.INTERACTIVE);
        job.schedule(delay.toMillis());
    }

    private void deliver(Object ticket, Runnable outcome) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (awaited == ticket) {
                    awaited = null;
                    outcome.run();
                }
            });
        }
    }

    boolean isBusy() {
        return awaited != null;
    }

    void cancel() {
        awaited = null;
        next.set(null);
    }
}
