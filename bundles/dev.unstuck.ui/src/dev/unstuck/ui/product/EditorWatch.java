package dev.unstuck.ui.product;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.builder.ResultStore;
import dev.unstuck.builder.StoredResult;
import dev.unstuck.builder.run.Verifications;
import dev.unstuck.ui.Background;
import dev.unstuck.ui.Ids;
import dev.unstuck.ui.Places;
import dev.unstuck.ui.trace.CounterexampleView;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/** Follows the active editor: offers the nature where it is missing, and shows a fault the moment it is found. */
final class EditorWatch implements IPartListener2, IWindowListener {

    private final NatureOffer offer = new NatureOffer();

    /** Whether the active file had a counterexample at the last look. */
    private boolean faulty;

    static void install(IWorkbench workbench) {
        EditorWatch watch = new EditorWatch();
        workbench.addWindowListener(watch);
        Arrays.stream(workbench.getWorkbenchWindows()).forEach(watch::windowOpened);
        ResultStore.shared().addListener(project -> Background.onUiThread(watch::resultsChanged));
    }

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
        Optional.ofNullable(window.getActivePage()).ifPresent(this::editorChanged);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            editorChanged(part.getPage());
        }
    }

    private void editorChanged(IWorkbenchPage page) {
        Places.activeFile(page).filter(ModelFiles::isSource).ifPresent(file -> {
            offer.makeFor(file.getProject(), page.getWorkbenchWindow().getShell());
            Verifications.shared().hurry(file.getProject());
            faulty = !faultsOf(file).isEmpty();
            IViewReference reference = page.findViewReference(Ids.COUNTEREXAMPLE_VIEW);
            if (reference != null && reference.getView(false) instanceof CounterexampleView view) {
                view.showFaultOf(file);
            }
        });
    }

    private void resultsChanged() {
        Places.activePage().ifPresent(page -> {
            List<StoredResult> now =
                    Places.activeFile(page).map(EditorWatch::faultsOf).orElse(List.of());
            boolean wasFaulty = faulty;
            faulty = !now.isEmpty();
            if (faulty && !wasFaulty && page.findViewReference(Ids.COUNTEREXAMPLE_VIEW) != null) {
                CounterexampleView.open(page, now.get(0));
            }
        });
    }

    private static List<StoredResult> faultsOf(IFile file) {
        return ResultStore.shared().of(file).stream()
                .filter(CounterexampleView::isCounterexample)
                .toList();
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {}

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {}
}
