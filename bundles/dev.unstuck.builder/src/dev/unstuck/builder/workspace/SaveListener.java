package dev.unstuck.builder.workspace;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.builder.run.Verifications;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;

/** Outdates results and runs the moment a source is saved, whether or not a build follows. */
final class SaveListener implements IResourceChangeListener {

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        for (IResourceDelta delta : event.getDelta().getAffectedChildren()) {
            projectChanged((IProject) delta.getResource(), delta);
        }
    }

    private static void projectChanged(IProject project, IResourceDelta delta) {
        if (!project.isOpen()) {
            Verifications.shared().forget(project);
        } else if ((delta.getFlags() & IResourceDelta.OPEN) != 0) {
            Verifications.shared().resume(project);
        } else if (!ModelFiles.changedIn(delta).isEmpty()) {
            Verifications.shared().outdate(project);
        }
    }
}
