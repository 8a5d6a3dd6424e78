package dev.unstuck.ui;

import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** Keeps slow work off the UI thread. */
public final class Background {

    /** The family of these jobs. */
    public static final Object FAMILY = new Object();

    /** Work that may read files. */
    @FunctionalInterface
    public interface Work<T> {
        T get() throws CoreException;
    }

    private Background() {}

    /** Does the work in a job, and then hands its answer over on the UI thread. */
    public static <T> void run(String title, Work<T> work, Consumer<T> then) {
        new Job(title) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    T answer = work.get();
                    if (!monitor.isCanceled()) {
                        onUiThread(() -> then.accept(answer));
                    }
                    return Status.OK_STATUS;
                } catch (CoreException e) {
                    return e.getStatus();
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        }.schedule();
    }

    /** Runs it soon, unless the workbench is closing. */
    public static void onUiThread(Runnable action) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (!workbench.isClosing() && !workbench.getDisplay().isDisposed()) {
            workbench.getDisplay().asyncExec(action);
        }
    }

    /** Tells the user what failed. */
    public static void report(CoreException failure) {
        StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
}
