package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Hover;
import dev.unstuck.ui.Colour;
import java.util.Optional;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.themes.ColorUtil;

/** Shows the declaration or the type of what is under the mouse. The platform asks for it off the UI thread. */
public final class TypeHover implements ITextHover, ITextHoverExtension {

    private static final int TINT_PERCENT = 14;

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return Editors.wordAt(viewer.getDocument(), offset).orElse(new Region(offset, 0));
    }

    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        Optional<Draft> draft = Draft.of(viewer.getDocument());
        try {
            return draft.isEmpty() || hasProblemAt(viewer, region)
                    ? null
                    : draft.get()
                            .ask(project -> Hover.at(project, draft.get().path(), region.getOffset()))
                            .map(Hover::text)
                            .orElse(null);
        } catch (CoreException unreadable) {
            return null;
        }
    }

    /** A problem's own hover says more, and the platform would stack the two in an oversized window. */
    private static boolean hasProblemAt(ITextViewer viewer, IRegion region) {
        return viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension2 model
                && StreamSupport.stream(
                                Spliterators.spliteratorUnknownSize(
                                        model.getAnnotationIterator(region.getOffset(), region.getLength(), true, true),
                                        0),
                                false)
                        .anyMatch(found -> !found.isMarkedDeleted()
                                && (found instanceof Problem || found instanceof MarkerAnnotation));
    }

    /** With no presenter, so that a model's angle brackets are not taken for HTML. */
    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return shell -> {
            DefaultInformationControl control = new DefaultInformationControl(shell, (String) null, null);
            // On GTK a hover has no border, and would have the editor's own background.
            RGB paper = JFaceColors.getInformationViewerBackgroundColor(shell.getDisplay())
                    .getRGB();
            control.setBackgroundColor(
                    new Color(ColorUtil.blend(Colour.ACCENT.get().getRGB(), paper, TINT_PERCENT)));
            return control;
        };
    }
}
