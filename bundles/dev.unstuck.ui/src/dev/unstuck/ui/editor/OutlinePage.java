package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Outline;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The declarations of a text as a tree. It follows the typing and the caret, and a click goes to the name. */
final class OutlinePage extends ContentOutlinePage {

    /** Refreshing thousands of rows after each edit would stall the typing. */
    private static final int ITEMS_AT_ONCE = 500;

    private final ITextEditor editor;
    private final OutlineTree tree = new OutlineTree();
    private final ISelectionChangedListener caret = event -> followCaret();
    private final IPropertyListener input = (source, property) -> {
        if (property == IEditorPart.PROP_INPUT) {
            watchDocument();
        }
    };
    private DraftWatch<List<Outline.Item>> watch;

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer viewer = getTreeViewer();
        viewer.setUseHashlookup(true);
        viewer.setDisplayIncrementally(ITEMS_AT_ONCE);
        viewer.setContentProvider(tree);
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(tree));
        viewer.setInput(tree);
        viewer.getTree()
                .addListener(SWT.Selection, event -> tree.itemOf(event.item == null ? null : event.item.getData())
                        .map(Outline.Item::nameRange)
                        .ifPresent(name -> editor.selectAndReveal(name.offset(), name.length())));
        if (editor.getSelectionProvider() instanceof IPostSelectionProvider selections) {
            selections.addPostSelectionChangedListener(caret);
        }
        editor.addPropertyListener(input);
        watchDocument();
    }

    private void watchDocument() {
        Optional.ofNullable(watch).ifPresent(DraftWatch::dispose);
        watch = new DraftWatch<>(Editors.documentOf(editor), draft -> draft.askOfFile(Outline::of), this::show);
    }

    private void show(List<Outline.Item> items) {
        TreeViewer viewer = getTreeViewer();
        if (!viewer.getTree().isDisposed()) {
            boolean first = viewer.getTree().getItemCount() == 0;
            tree.load(items);
            viewer.refresh();
            if (first) {
                viewer.expandToLevel(2);
            }
        }
    }

    private void followCaret() {
        if (!getTreeViewer().getTree().isDisposed()
                && !getTreeViewer().getTree().isFocusControl()) {
            tree.innermostAt(Editors.selectionOf(editor).getOffset())
                    .ifPresent(key -> getTreeViewer().setSelection(new StructuredSelection(key), true));
        }
    }

    @Override
    public void dispose() {
        Optional.ofNullable(watch).ifPresent(DraftWatch::dispose);
        editor.removePropertyListener(input);
        if (editor.getSelectionProvider() instanceof IPostSelectionProvider selections) {
            selections.removePostSelectionChangedListener(caret);
        }
        super.dispose();
    }
}
