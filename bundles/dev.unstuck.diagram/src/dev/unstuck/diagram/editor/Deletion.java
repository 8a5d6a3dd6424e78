package dev.unstuck.diagram.editor;

import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IElementStateListener;
import org.eclipse.ui.texteditor.ITextEditor;

/** Closes the editor when its file is deleted. A nested text editor tries to, but can close only itself. */
record Deletion(ITextEditor text, Runnable close) implements IElementStateListener {

    @Override
    public void elementDeleted(Object element) {
        if (element.equals(text.getEditorInput())) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(close);
        }
    }

    @Override
    public void elementMoved(Object original, Object moved) {
        // The text editor follows the file by itself.
    }

    @Override
    public void elementDirtyStateChanged(Object element, boolean dirty) {
        // The text editor reports this.
    }

    @Override
    public void elementContentAboutToBeReplaced(Object element) {
        // The session watches the document.
    }

    @Override
    public void elementContentReplaced(Object element) {
        // The session watches the document.
    }
}
