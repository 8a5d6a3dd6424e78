package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Hover;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** Shows the declaration or the type of what is under the mouse. The platform asks for it off the UI thread. */
public final class TypeHover implements ITextHover, ITextHoverExtension {

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Editors.wordAt(viewer.getDocument(), offset).orElse(new Region(offset, 0));
    }

    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        Optional<Draft> draft = Draft.of(viewer.getDocument());
        try {
            return draft.isEmpty()
                    ? null
                    : draft.get()
                            .ask(project -> Hover.at(project, draft.get().path(), region.getOffset()))
                            .map(Hover::text)
                            .orElse(null);
        } catch (CoreException unreadable) {
            return null;
        }
    }

    /** With no presenter, so that a model's angle brackets are not taken for HTML. */
    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> new DefaultInformationControl(shell, (String) null, null);
    }
}
