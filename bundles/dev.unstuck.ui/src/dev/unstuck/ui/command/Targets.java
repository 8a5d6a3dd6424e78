package dev.unstuck.ui.command;

import dev.unstuck.ui.Places;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** What a command applies to. */
public final class Targets {

    private Targets() {}

    /** The resources that are selected in a view, or else the active editor's file. */
    public static List<IResource> of(ExecutionEvent event) {
        return of(HandlerUtil.getActivePart(event), HandlerUtil.getCurrentSelection(event));
    }

    static List<IResource> of(IWorkbenchPart part, ISelection selection) {
        if (part == null) {
            return List.of();
        }
        List<IResource> selected = part instanceof IEditorPart ? List.of() : selected(selection);
        return selected.isEmpty()
                ? List.copyOf(
                        Places.activeFile(part.getSite().getPage()).stream().toList())
                : selected;
    }

    static List<IResource> selected(ISelection selection) {
        return selection instanceof IStructuredSelection items
                ? items.stream()
                        .map(item -> Adapters.adapt(item, IResource.class))
                        .filter(resource -> resource != null && resource.getProject() != null)
                        .toList()
                : List.of();
    }
}
