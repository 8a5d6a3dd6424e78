package dev.unstuck.builder.run;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.builder.ResultStore;
import dev.unstuck.builder.Settings;
import dev.unstuck.builder.Snapshot;
import dev.unstuck.builder.StoredResult;
import dev.unstuck.builder.UnstuckNature;
import dev.unstuck.builder.marker.Markers;
import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Scope;
import dev.unstuck.verify.api.Verifier;
import dev.unstuck.verify.worker.WorkerVerifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;

/** Starts and cancels the workspace's verification jobs, which share one solver process. */
public final class Verifications {

    /** The family of every job that verifies, or marks a verdict. */
    public static final Object FAMILY = new Object();

    private static final Verifications SHARED = new Verifications();

    private final Verifier verifier = new WorkerVerifier();
    private final Turns turns = new Turns();
    private final Map<IProject, Agenda> agendas = new ConcurrentHashMap<>();

    private Verifications() {}

    public static Verifications shared() {
        return SHARED;
    }

    /**
     * Starts a job for what the user asks. From then on, each save asks it again.
     *
     * @return its report, or nothing if the job was cancelled or failed
     */
    public CompletableFuture<Optional<Report>> verify(String title, IProject project, Scope scope) {
        agendas.compute(project, (key, agenda) -> (agenda == null ? Agenda.STANDARD : agenda).with(scope));
        return start(new VerificationJob(
                title,
                project,
                true,
                sources -> List.of(Request.of(sources, scope).withTimeLimit(Settings.timeLimit())),
                verifier,
                turns));
    }

    /** Replaces the project's run by one of its newest sources, beginning with the files that changed. */
    public synchronized void afterSave(IProject project, Set<IFile> changed) {
        turns.jobsOf(project).stream().filter(job -> !job.isAskedFor()).forEach(VerificationJob::supersede);
        outdate(project);
        if (Settings.verifyOnSave()) {
            Agenda agenda = agendas.getOrDefault(project, Agenda.STANDARD);
            Set<String> first = changed.stream().map(ModelFiles::pathOf).collect(Collectors.toSet());
            String title = "Verifying " + project.getName();
            start(new VerificationJob(
                    title, project, false, all -> agenda.requests(all, first, Settings.timeLimit()), verifier, turns));
        }
    }

    /** Lets the run of the project that the user is looking at go before those of others. */
    public void hurry(IProject project) {
        turns.jobsOf(project).stream().filter(VerificationJob::isUrgent).forEach(turns::moveToFront);
    }

    /** Cancels the runs that a save has overtaken. Their results stay, as stale, only while new ones are to come. */
    public void outdate(IProject project) {
        turns.jobsOf(project).stream().filter(VerificationJob::isOvertaken).forEach(VerificationJob::supersede);
        ResultStore.shared().noteSave(project);
        if (!followsSaves(project)) {
            ResultStore.shared().drop(project, StoredResult::stale);
        }
    }

    /** Verifies every project that follows saves: results do not outlive the IDE. */
    public void resume() {
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            resume(project);
        }
    }

    public void resume(IProject project) {
        if (followsSaves(project)) {
            afterSave(project, Set.of());
        }
    }

    /** Drops a project's runs and results, and what the user has asked of it. */
    public void forget(IProject project) {
        turns.jobsOf(project).forEach(VerificationJob::supersede);
        agendas.remove(project);
        Markers.showComplaints(project, List.of());
        ResultStore.shared().drop(project, stored -> true);
    }

    /** The text of a component's reactive program and its obligations. It parses, so call it off the UI thread. */
    public String describe(Snapshot snapshot, String component) {
        return verifier.describe(snapshot.sources(), component, true);
    }

    /** Cancels every run. */
    public void stop() {
        turns.jobs().forEach(Job::cancel);
    }

    public void shutDown() throws InterruptedException {
        stop();
        verifier.close();
        Job.getJobManager().join(FAMILY, null);
    }

    private CompletableFuture<Optional<Report>> start(VerificationJob job) {
        CompletableFuture<Optional<Report>> report = new CompletableFuture<>();
        job.addJobChangeListener(IJobChangeListener.onDone(
                event -> report.complete(event.getResult().isOK() ? Optional.of(job.report()) : Optional.empty())));
        turns.add(job);
        job.schedule();
        return report;
    }

    private static boolean followsSaves(IProject project) {
        return UnstuckNature.isOn(project) && project.getWorkspace().isAutoBuilding() && Settings.verifyOnSave();
    }
}
