package dev.unstuck.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** A command on the text in the active editor, be that a text editor or one that has a text page. */
abstract class DraftHandler extends AbstractHandler {

    abstract void run(ITextEditor editor, Draft draft);

    @Override
    public final Object execute(ExecutionEvent event) {
        Editors.textOf(HandlerUtil.getActiveEditor(event))
                .ifPresent(editor -> Draft.of(Editors.documentOf(editor)).ifPresent(draft -> run(editor, draft)));
        return null;
    }
}
