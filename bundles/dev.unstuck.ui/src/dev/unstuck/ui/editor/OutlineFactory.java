package dev.unstuck.ui.editor;

import dev.unstuck.language.project.SourceText;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** Gives the text editors of our sources their outline. */
public final class OutlineFactory implements IAdapterFactory {

    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return adaptable instanceof ITextEditor editor
                        && editor.getEditorInput() != null
                        && SourceText.notationOf(editor.getEditorInput().getName())
                                .isPresent()
                ? type.cast(new OutlinePage(editor))
                : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }
}
