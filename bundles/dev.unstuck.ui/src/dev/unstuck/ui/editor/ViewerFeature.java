package dev.unstuck.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.ISourceViewer;

/** Something that is attached to a viewer's document for as long as the viewer shows that document. */
abstract class ViewerFeature implements IReconciler, ITextInputListener {

    private ITextViewer viewer;
    private Runnable detach = () -> {};

    /** Attaches the feature, and returns what detaches it. */
    abstract Runnable attach(ISourceViewer source, IDocument document);

    @Override
    public final void install(ITextViewer textViewer) {
        viewer = textViewer;
        viewer.addTextInputListener(this);
        inputDocumentChanged(null, viewer.getDocument());
    }

    @Override
    public final void uninstall() {
        if (viewer != null) {
            viewer.removeTextInputListener(this);
            inputDocumentAboutToBeChanged(null, null);
            viewer = null;
        }
    }

    @Override
    public final void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {
        detach.run();
        detach = () -> {};
    }

    @Override
    public final void inputDocumentChanged(IDocument old, IDocument next) {
        if (next != null && viewer instanceof ISourceViewer source) {
            detach = attach(source, next);
        }
    }

    @Override
    public final IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
