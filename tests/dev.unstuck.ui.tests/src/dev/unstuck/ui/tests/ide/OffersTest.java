package dev.unstuck.ui.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.builder.UnstuckNature;
import dev.unstuck.ui.tests.fixture.Widgets;
import dev.unstuck.ui.tests.fixture.Workbench;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the context menus offer, and the offer to verify a project on save. */
class OffersTest {

    private static final String VERIFY = "Verify Deadlock Freedom";
    private static final String CLAIMS = "Check Assertions and Contracts";
    private static final String SIMULATE = "Simulate";

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @Test
    void theExplorerOffersWhatFitsTheSelection() throws Exception {
        IFolder folder = workbench.project().getFolder("arm");
        folder.create(true, true, null);
        IFile model = workbench.write("arm/Gap.rct", Models.MENDED);
        IFile claims = workbench.write("Gap.assertions", "assertion A : Gap is deadlock-free");
        IFile notes = workbench.write("notes.txt", "");
        Workbench.settle();

        assertEquals(List.of(VERIFY, CLAIMS), offeredOn(workbench.project()));
        assertEquals(List.of(VERIFY), offeredOn(folder));
        assertEquals(List.of(VERIFY, SIMULATE), offeredOn(model));
        assertEquals(List.of(CLAIMS), offeredOn(claims));
        assertEquals(List.of(), offeredOn(notes));
    }

    @Test
    void theEditorOffersToVerifyItsModel() throws Exception {
        ITextEditor editor = Workbench.openText(workbench.write("Gap.rct", Models.MENDED));
        Workbench.settle();
        assertEquals(List.of(VERIFY, SIMULATE), ours(editor.getAdapter(Control.class)));
    }

    @Test
    void aModelInAProjectWithoutTheNatureBringsAnOffer() throws Exception {
        UnstuckNature.removeFrom(workbench.project(), null);
        IFile file = workbench.write("Gap.rct", Models.GAP);
        Workbench.openText(file);
        Workbench.waitUntil("the offer shows", () -> !Workbench.windows().isEmpty());

        Event accept = new Event();
        accept.text = "accept";
        Widgets.under(Workbench.windows().get(0).getShell(), Link.class).get(0).notifyListeners(SWT.Selection, accept);
        Workbench.waitUntil(
                "the deadlock is marked", () -> !Workbench.problems(file).isEmpty());
        assertTrue(UnstuckNature.isOn(workbench.project()));
    }

    private static List<String> offeredOn(IResource resource) throws PartInitException {
        IViewPart explorer = Workbench.page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        ISelection wanted = new StructuredSelection(resource);
        Workbench.waitUntil(resource.getName() + " is selected", () -> {
            ((ISetSelectionTarget) explorer).selectReveal(wanted);
            return explorer.getSite().getSelectionProvider().getSelection() instanceof IStructuredSelection selected
                    && resource.equals(selected.getFirstElement());
        });
        return ours(Widgets.in(IPageLayout.ID_PROJECT_EXPLORER, Tree.class).get(0));
    }

    private static List<String> ours(Control control) {
        Menu menu = control.getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        List<String> labels = Arrays.stream(menu.getItems())
                .map(item -> item.getText().split("\t")[0])
                .filter(List.of(VERIFY, CLAIMS, SIMULATE)::contains)
                .toList();
        menu.notifyListeners(SWT.Hide, new Event());
        Workbench.settle();
        return labels;
    }
}
