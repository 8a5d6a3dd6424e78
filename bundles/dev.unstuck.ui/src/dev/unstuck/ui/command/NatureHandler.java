package dev.unstuck.ui.command;

import dev.unstuck.builder.UnstuckNature;
import dev.unstuck.ui.Ids;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.jobs.Job;

/** Adds the nature to the selected projects, or takes it away. */
public final class NatureHandler extends AbstractHandler {

    private static final String ADD = Ids.PLUGIN + ".addNature";

    @Override
    public Object execute(ExecutionEvent event) {
        boolean add = event.getCommand().getId().equals(ADD);
        Targets.of(event).stream().map(IResource::getProject).distinct().forEach(project -> set(project, add));
        return null;
    }

    public static void set(IProject project, boolean on) {
        Job job = Job.create("Configuring " + project.getName(), monitor -> {
            if (on) {
                UnstuckNature.addTo(project, monitor);
            } else {
                UnstuckNature.removeFrom(project, monitor);
            }
        });
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
    }
}
