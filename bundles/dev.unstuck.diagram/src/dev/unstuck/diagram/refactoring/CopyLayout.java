package dev.unstuck.diagram.refactoring;

import dev.unstuck.diagram.session.ModelInput;
import dev.unstuck.language.project.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;

/**
 * Copies a layout file with its model. The workbench tells nobody of a copy, so this knows one by its result: a new
 * model with the time stamp and the bytes of another.
 */
public final class CopyLayout implements IStartup {

    private static final IResourceChangeListener LISTENER = CopyLayout::follow;

    @Override
    public void earlyStartup() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(LISTENER, IResourceChangeEvent.POST_CHANGE);
    }

    private static void follow(IResourceChangeEvent event) {
        try {
            List<IFile> added = modelsAddedAlone(event.getDelta());
            List<IFile> originals = added.isEmpty() ? List.of() : modelsWithLayouts();
            for (IFile copy : added) {
                for (IFile original : originals) {
                    if (original.getLocalTimeStamp() == copy.getLocalTimeStamp()
                            && Arrays.equals(original.readAllBytes(), copy.readAllBytes())) {
                        copyLater(ModelInput.layoutFileOf(original), ModelInput.layoutFileOf(copy));
                        break;
                    }
                }
            }
        } catch (CoreException e) {
            ILog.of(CopyLayout.class).warn("Cannot tell whether a new model is a copy, so it gets no layout.", e);
        }
    }

    /** A new folder or project brings its own layout files. */
    private static List<IFile> modelsAddedAlone(IResourceDelta changes) throws CoreException {
        List<IFile> added = new ArrayList<>();
        changes.accept(delta -> {
            if (delta.getKind() == IResourceDelta.ADDED
                    && delta.getResource() instanceof IFile file
                    && isModel(file.getName())
                    && !ModelInput.layoutFileOf(file).exists()) {
                added.add(file);
            }
            return delta.getKind() == IResourceDelta.CHANGED && (delta.getFlags() & IResourceDelta.OPEN) == 0;
        });
        return added;
    }

    private static List<IFile> modelsWithLayouts() throws CoreException {
        List<IFile> models = new ArrayList<>();
        ResourcesPlugin.getWorkspace()
                .getRoot()
                .accept(
                        proxy -> {
                            if (isModel(proxy.getName())
                                    && proxy.requestResource() instanceof IFile file
                                    && ModelInput.layoutFileOf(file).exists()) {
                                models.add(file);
                            }
                            return true;
                        },
                        IResource.NONE);
        return models;
    }

    private static boolean isModel(String name) {
        return SourceText.notationOf(name).isPresent();
    }

    /** The workspace is locked while it tells of a change. */
    private static void copyLater(IFile from, IFile to) {
        ICoreRunnable copy = monitor -> {
            if (from.exists() && to.getParent().exists() && !to.exists()) {
                from.copy(to.getFullPath(), true, monitor);
            }
        };
        Job job = Job.createSystem("Copying a diagram layout", copy);
        job.setRule(to.getWorkspace().getRoot());
        job.schedule();
    }
}
