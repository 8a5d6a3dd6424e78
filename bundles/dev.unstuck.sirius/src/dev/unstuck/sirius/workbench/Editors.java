package dev.unstuck.sirius.workbench;

import dev.unstuck.sirius.resource.ModelResource;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/** The open Sirius editors that show our models. */
final class Editors {

    private static final String ID = "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";
    private static final AtomicBoolean REPAINT_DUE = new AtomicBoolean();

    private Editors() {}

    static void onUiThread(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }

    static Optional<ModelResource> modelOf(IEditorPart editor) {
        if (editor == null
                || editor.getSite() == null
                || !ID.equals(editor.getSite().getId())) {
            return Optional.empty();
        }
        return Optional.of(new Foreign(editor).call("getRepresentation"))
                .filter(diagram -> diagram.value() != null)
                .flatMap(diagram -> ModelResource.of(diagram.call("getTarget").as(EObject.class)));
    }

    /** Has every decoration worked out again. */
    static void repaintSoon() {
        if (PlatformUI.isWorkbenchRunning() && REPAINT_DUE.compareAndSet(false, true)) {
            onUiThread(() -> {
                REPAINT_DUE.set(false);
                Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                        .flatMap(window -> Stream.of(window.getPages()))
                        .flatMap(page -> Stream.of(page.getEditorReferences()))
                        .map(reference -> reference.getEditor(false))
                        .filter(editor -> modelOf(editor).isPresent())
                        .forEach(editor -> repaint(new Foreign(editor)));
            });
        }
    }

    private static void repaint(Foreign editor) {
        editor.call("getRepresentation")
                .call("getUiState")
                .call("getDecorationImage")
                .as(Map.class)
                .clear();
        Map<?, ?> parts = editor.call("getDiagramGraphicalViewer")
                .call("getEditPartRegistry")
                .as(Map.class);
        for (Foreign part : new Foreign(parts.values()).each()) {
            Foreign decorations = part.call("getEditPolicy", "DecorationPolicy");
            if (decorations.value() != null && part.call("isActive").as(Boolean.class)) {
                decorations.call("refresh");
            }
        }
    }
}
