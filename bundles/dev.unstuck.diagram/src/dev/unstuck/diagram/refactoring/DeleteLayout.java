package dev.unstuck.diagram.refactoring;

import dev.unstuck.diagram.session.ModelInput;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.DeleteParticipant;
import org.eclipse.ltk.core.refactoring.resource.DeleteResourceChange;

/** Deletes a layout file with its model, unless the user is deleting it too. One undo brings both back. */
public final class DeleteLayout extends DeleteParticipant {

    private IFile layout;

    @Override
    protected boolean initialize(Object element) {
        layout = ModelInput.layoutFileOf((IFile) element);
        return layout.exists() && !List.of(getProcessor().getElements()).contains(layout);
    }

    @Override
    public String getName() {
        return "Delete the diagram layout";
    }

    @Override
    public RefactoringStatus checkConditions(IProgressMonitor monitor, CheckConditionsContext context) {
        return new RefactoringStatus();
    }

    @Override
    public Change createChange(IProgressMonitor monitor) {
        return new DeleteResourceChange(layout.getFullPath(), true);
    }
}
