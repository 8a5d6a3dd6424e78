package dev.unstuck.sirius.workbench;

import dev.unstuck.sirius.resource.Sources;
import dev.unstuck.ui.Verify;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;

/** Saves a Sirius diagram and verifies its model file; the editor's own file is only that of the layout. */
public final class VerifyHandler extends AbstractHandler {

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof IEditorPart editor
                && Editors.modelOf(editor).isPresent());
    }

    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        Editors.modelOf(editor)
                .filter(model -> editor.getSite().getPage().saveEditor(editor, false))
                .ifPresent(model -> Verify.deadlockFreedom(List.of(Sources.fileOf(model))));
        return null;
    }
}
