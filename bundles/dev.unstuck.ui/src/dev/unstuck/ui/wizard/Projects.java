package dev.unstuck.ui.wizard;

import dev.unstuck.builder.UnstuckNature;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Creates projects that are verified on save. */
public final class Projects {

    private Projects() {}

    /** A null location means the workspace's own folder. */
    public static IProject create(String name, URI location) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IProject project = workspace.getRoot().getProject(name);
        IProjectDescription description = workspace.newProjectDescription(name);
        description.setLocationURI(location);
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        UnstuckNature.addTo(project, null);
        return project;
    }
}
