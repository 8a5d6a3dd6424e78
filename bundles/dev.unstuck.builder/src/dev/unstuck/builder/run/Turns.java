package dev.unstuck.builder.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;

/** Whose turn it is at the solver: what the user asked for, in order, and then the newest save. */
final class Turns {

    private static final Duration CANCEL_POLL = Duration.ofMillis(200);

    private final List<VerificationJob> queue = new ArrayList<>();

    synchronized void add(VerificationJob job) {
        queue.add(askedFor(), job);
        job.addJobChangeListener(IJobChangeListener.onDone(event -> remove(job)));
    }

    /** Puts a save's job before those of other saves. */
    synchronized void moveToFront(VerificationJob job) {
        if (queue.remove(job)) {
            queue.add(askedFor(), job);
            notifyAll();
        }
    }

    /** Puts a save's job after those that have yet to look for deadlocks. */
    synchronized void giveWay(VerificationJob job) {
        if (queue.remove(job)) {
            queue.add(
                    (int) queue.stream()
                            .filter(other -> other.isAskedFor() || other.isUrgent())
                            .count(),
                    job);
            notifyAll();
        }
    }

    private int askedFor() {
        return (int) queue.stream().filter(VerificationJob::isAskedFor).count();
    }

    private synchronized void remove(VerificationJob job) {
        queue.remove(job);
        notifyAll();
    }

    synchronized List<VerificationJob> jobs() {
        return List.copyOf(queue);
    }

    synchronized List<VerificationJob> jobsOf(IProject project) {
        return queue.stream().filter(job -> job.project().equals(project)).toList();
    }

    synchronized boolean isTurnOf(VerificationJob job) {
        return queue.indexOf(job) == 0;
    }

    /** Waits until it is the job's turn, or until it is cancelled. */
    synchronized void await(VerificationJob job, IProgressMonitor monitor) throws InterruptedException {
        while (!isTurnOf(job) && !monitor.isCanceled()) {
            wait(CANCEL_POLL.toMillis());
        }
    }
}
