package dev.unstuck.diagram.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The Outline view's page for the editor: the diagram's outline or the text's, whichever page is on show. */
final class Outlines extends Page implements IContentOutlinePage {

    private final IContentOutlinePage diagram;
    private final IContentOutlinePage text;
    private final ISelectionProvider editorSelection;
    private PageBook book;
    private boolean onDiagram;

    Outlines(
            IContentOutlinePage diagram,
            Optional<IContentOutlinePage> text,
            ISelectionProvider editorSelection,
            boolean onDiagram) {
        this.editorSelection = editorSelection;
        this.diagram = diagram;
        this.text = text.orElse(diagram);
        this.onDiagram = onDiagram;
    }

    @Override
    public void createControl(Composite parent) {
        book = new PageBook(parent, SWT.NONE);
        pages().forEach(page -> {
            if (page instanceof Page sited) {
                sited.init(getSite());
            }
            page.createControl(book);
        });
        getSite().setSelectionProvider(this);
        showDiagram(onDiagram);
    }

    private Stream<IContentOutlinePage> pages() {
        return Stream.of(diagram, text).distinct();
    }

    private IContentOutlinePage current() {
        return onDiagram ? diagram : text;
    }

    void showDiagram(boolean shown) {
        onDiagram = shown;
        if (book != null && !book.isDisposed()) {
            book.showPage(current().getControl());
        }
    }

    boolean isDisposed() {
        return book != null && book.isDisposed();
    }

    @Override
    public Control getControl() {
        return book;
    }

    @Override
    public void setFocus() {
        current().setFocus();
    }

    /** The Properties view is to go on showing the editor's selection, which follows the outline's. */
    @Override
    public ISelection getSelection() {
        return onDiagram ? editorSelection.getSelection() : text.getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        current().setSelection(selection);
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        editorSelection.addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        editorSelection.removeSelectionChangedListener(listener);
    }

    @Override
    public void dispose() {
        pages().forEach(IContentOutlinePage::dispose);
        super.dispose();
    }
}
