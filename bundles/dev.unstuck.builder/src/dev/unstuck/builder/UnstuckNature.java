package dev.unstuck.builder;

import dev.unstuck.builder.marker.Markers;
import dev.unstuck.builder.run.Verifications;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

/** Gives a project the builder that checks and verifies its models on each save. */
public final class UnstuckNature implements IProjectNature {

    public static final String ID = "dev.unstuck.builder.nature";
    private static final String BUILDER = "dev.unstuck.builder.builder";

    private IProject project;

    public static boolean isOn(IProject project) {
        try {
            return project.hasNature(ID);
        } catch (CoreException closedOrDeleted) {
            return false;
        }
    }

    /** Adds the nature, also beside natures that this Eclipse does not know, such as RoboTool's. */
    public static void addTo(IProject project, IProgressMonitor monitor) throws CoreException {
        if (isOn(project)) {
            return;
        }
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID))
                .toArray(String[]::new));
        project.setDescription(description, IResource.KEEP_HISTORY | IResource.AVOID_NATURE_CONFIG, monitor);
        natureOf(project).configure();
    }

    public static void removeFrom(IProject project, IProgressMonitor monitor) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Arrays.stream(description.getNatureIds())
                .filter(id -> !id.equals(ID))
                .toArray(String[]::new));
        project.setDescription(description, IResource.KEEP_HISTORY | IResource.AVOID_NATURE_CONFIG, monitor);
        natureOf(project).deconfigure();
    }

    private static UnstuckNature natureOf(IProject project) {
        UnstuckNature nature = new UnstuckNature();
        nature.setProject(project);
        return nature;
    }

    @Override
    public void configure() throws CoreException {
        ICommand ours = project.getDescription().newCommand();
        ours.setBuilderName(BUILDER);
        setBuilders(Stream.concat(otherBuilders(), Stream.of(ours)));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(otherBuilders());
        Verifications.shared().forget(project);
        Markers.clearDiagnostics(project);
    }

    private Stream<ICommand> otherBuilders() throws CoreException {
        return Arrays.stream(project.getDescription().getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(BUILDER));
    }

    private void setBuilders(Stream<ICommand> builders) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(builders.toArray(ICommand[]::new));
        project.setDescription(description, IResource.KEEP_HISTORY | IResource.AVOID_NATURE_CONFIG, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
