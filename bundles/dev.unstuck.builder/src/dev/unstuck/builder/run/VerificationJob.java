package dev.unstuck.builder.run;

import dev.unstuck.builder.ResultStore;
import dev.unstuck.builder.Snapshot;
import dev.unstuck.builder.StoredResult;
import dev.unstuck.builder.marker.Markers;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.verify.api.Cancellation;
import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Verifier;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;

/** Verifies one snapshot of a project, and gives way whenever a more urgent job wants the solver. */
final class VerificationJob extends Job {

    private final IProject project;
    private final boolean askedFor;
    private final Function<List<SourceText>, List<Request>> questions;
    private final Verifier verifier;
    private final Turns turns;
    private volatile Snapshot snapshot;
    private volatile boolean superseded;
    private volatile boolean urgent;
    private volatile Report report = Report.EMPTY;

    VerificationJob(
            String title,
            IProject project,
            boolean askedFor,
            Function<List<SourceText>, List<Request>> questions,
            Verifier verifier,
            Turns turns) {
        super(title);
        this.project = project;
        this.askedFor = askedFor;
        this.questions = questions;
        this.verifier = verifier;
        this.turns = turns;
        urgent = !askedFor;
        setUser(askedFor);
    }

    /** What the job's last request came to. */
    Report report() {
        return report;
    }

    IProject project() {
        return project;
    }

    boolean isAskedFor() {
        return askedFor;
    }

    /** Whether it is a save's job that has yet to look for deadlocks. */
    boolean isUrgent() {
        return urgent;
    }

    boolean isOvertaken() {
        return snapshot != null && !snapshot.isCurrent();
    }

    void supersede() {
        superseded = true;
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            turns.await(this, monitor);
            if (askedFor) {
                project.refreshLocal(IResource.DEPTH_INFINITE, null);
            }
            snapshot = Snapshot.of(project);
            List<Request> requests = questions.apply(snapshot.sources());
            SubMonitor progress = SubMonitor.convert(monitor, requests.size());
            for (Request request : requests) {
                if (isUrgent() && !Agenda.isUrgent(request)) {
                    urgent = false;
                    turns.giveWay(this);
                }
                answer(request, progress.split(1));
            }
            return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
        } catch (CoreException unreadable) {
            // After a save the builder's marker says so.
            return askedFor ? unreadable.getStatus() : Status.CANCEL_STATUS;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Status.CANCEL_STATUS;
        } finally {
            if (!askedFor && !superseded) {
                ResultStore.shared().drop(project, StoredResult::stale);
            }
        }
    }

    private void answer(Request request, SubMonitor progress) throws InterruptedException {

        boolean finished = false;
        while (!finished && !progress.isCanceled()) {
            AtomicBoolean givenUp = new AtomicBoolean();
            Cancellation cancellation = () -> {
                givenUp.compareAndSet(false, progress.isCanceled() || !turns.isTurnOf(this));
                return givenUp.get();
            };
            Recorder recorder = new Recorder(snapshot, progress);
            finished = verifier.verify(request, recorder, cancellation);
            report = recorder.report(request.scope());
            if (!finished && !givenUp.get()) {
                throw new OperationCanceledException();
            }
            if (!finished) {
                turns.await(this, progress);
            }
        }
        if (finished) {
            Markers.showComplaints(project, report.complaints());
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Verifications.FAMILY;
    }
}
