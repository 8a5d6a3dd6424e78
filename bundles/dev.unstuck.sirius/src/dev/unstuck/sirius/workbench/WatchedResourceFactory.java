package dev.unstuck.sirius.workbench;

import dev.unstuck.sirius.resource.ModelResource;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;

/**
 * Loads model files for Sirius, and takes back a change that bypasses the text, as one in the Properties view does.
 * It could not be saved, and the user should learn that at once.
 */
public final class WatchedResourceFactory extends ResourceFactoryImpl {

    @Override
    public Resource createResource(URI uri) {
        ModelResource model = new ModelResource(uri);
        model.eAdapters().add(new Watcher(model));
        return model;
    }

    /** Looks at a resource once after each batch of changes. */
    private static final class Watcher extends EContentAdapter {

        private final ModelResource model;
        private volatile boolean due;

        Watcher(ModelResource model) {
            this.model = model;
        }

        @Override
        public void notifyChanged(Notification change) {
            super.notifyChanged(change);
            if (!change.isTouch() && !due) {
                due = true;
                Editors.onUiThread(this::check);
            }
        }

        private void check() {
            due = false;
            EditingDomain domain = model.getResourceSet() == null
                    ? null
                    : AdapterFactoryEditingDomain.getEditingDomainFor(model.getResourceSet());
            if (domain != null
                    && model.isLoaded()
                    && !model.isLoading()
                    && !model.isInStep()
                    && domain.getCommandStack().canUndo()) {
                domain.getCommandStack().undo();
                new WorkbenchHost()
                        .refuse(
                                "That change cannot be written to the text, so it was undone. Use the diagram's tools.");
            }
            Editors.repaintSoon();
        }
    }
}
