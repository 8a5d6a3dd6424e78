package dev.unstuck.diagram.refactoring;

import dev.unstuck.diagram.session.ModelInput;
import dev.unstuck.edit.layout.LayoutFile;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.RenameParticipant;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceChange;

/** Renames a layout file with its model. */
public final class RenameLayout extends RenameParticipant {

    private IFile layout;

    @Override
    protected boolean initialize(Object element) {
        layout = ModelInput.layoutFileOf((IFile) element);
        return layout.exists();
    }

    @Override
    public String getName() {
        return "Rename the diagram layout";
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return new RefactoringStatus();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        String name = getArguments().getNewName() + LayoutFile.SUFFIX;
        return layout.getParent().findMember(name) == null
                ? new RenameResourceChange(layout.getFullPath(), name)
                : null;
    }
}
