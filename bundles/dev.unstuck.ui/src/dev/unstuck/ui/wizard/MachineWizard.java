package dev.unstuck.ui.wizard;

import dev.unstuck.ui.Icon;
import dev.unstuck.ui.Places;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates a file with a small state machine in it, and opens it. */
public final class MachineWizard extends BasicNewResourceWizard {

    private Page page;

    @Override
    public void addPages() {
        setWindowTitle("New State Machine");
        setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
        page = new Page(getSelection());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        page.setFileName(page.getFileName());
        IFile file = page.createNewFile();
        if (file != null) {
            Places.openNew(file);
        }
        return file != null;
    }

    /** Asks for a folder, and for a file name that can also be the machine's. */
    private static final class Page extends WizardNewFileCreationPage {

        Page(IStructuredSelection selection) {
            super("machine", selection);
            setTitle("State Machine");
            setDescription("The machine is named after its file. End the name in .stm for the paper's notation.");
            setAllowExistingResources(false);
        }

        @Override
        public String getFileName() {
            String typed = super.getFileName();
            return typed == null || typed.isEmpty() || typed.contains(".") ? typed : typed + ".rct";
        }

        @Override
        protected boolean validatePage() {
            if (!super.validatePage()) {
                return false;
            }
            Optional<String> problem = createFileHandle(getContainerFullPath().append(getFileName()))
                            .exists()
                    ? Optional.of(getFileName() + " already exists.")
                    : MachineTemplate.problemWith(getFileName());
            problem.ifPresent(this::setErrorMessage);
            return problem.isEmpty();
        }

        @Override
        protected InputStream getInitialContents() {
            return new ByteArrayInputStream(
                    MachineTemplate.textOf(getFileName()).getBytes(StandardCharsets.UTF_8));
        }
    }
}
