package dev.unstuck.ui.wizard;

import dev.unstuck.ui.Background;
import dev.unstuck.ui.Icon;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Copies the examples that the user ticks into the workspace. */
public final class ExampleWizard extends Wizard implements INewWizard {

    private final Page page = new Page();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Unstuck Example");
        setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        List<Example> chosen = Arrays.stream(page.list.getCheckedElements())
                .map(Example.class::cast)
                .toList();
        Background.run("Importing examples", () -> Example.importEach(chosen), Example::openFirst);
        return true;
    }

    /** The list to tick. */
    private static final class Page extends WizardPage {

        private CheckboxTableViewer list;

        Page() {
            super("examples", "Examples", null);
            setDescription("Each example teaches one thing, and becomes a project of its own.");
            setPageComplete(false);
        }

        @Override
        public void createControl(Composite parent) {
            list = CheckboxTableViewer.newCheckList(parent, SWT.BORDER | SWT.FULL_SELECTION);
            column(Example::name);
            column(Example::summary);
            list.setContentProvider(ArrayContentProvider.getInstance());
            list.addCheckStateListener(event -> setPageComplete(list.getCheckedElements().length > 0));
            try {
                list.setInput(Example.all());
            } catch (CoreException e) {
                setErrorMessage(e.getMessage());
            }
            Arrays.stream(list.getTable().getColumns()).forEach(TableColumn::pack);
            setControl(list.getControl());
        }

        private void column(Function<Example, String> text) {
            new TableViewerColumn(list, SWT.NONE)
                    .setLabelProvider(ColumnLabelProvider.createTextProvider(example -> text.apply((Example) example)));
        }
    }
}
