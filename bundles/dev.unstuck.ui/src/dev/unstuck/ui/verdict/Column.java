package dev.unstuck.ui.verdict;

import dev.unstuck.builder.StoredResult;
import dev.unstuck.builder.Wording;
import dev.unstuck.ui.Colour;
import dev.unstuck.ui.Icon;
import dev.unstuck.verify.api.Result;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** The Verification view's columns. */
enum Column {
    SUBJECT("Component or claim", 32),
    PROPERTY("Property", 17),
    VERDICT("Verdict", 21),
    METHOD("Method", 20),
    TIME("Time", 10);

    private final String title;
    private final int weight;

    Column(String title, int weight) {
        this.title = title;
        this.weight = weight;
    }

    void addTo(TreeViewer viewer, TreeColumnLayout layout, ResultTree tree) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, this == TIME ? SWT.RIGHT : SWT.LEFT);
        column.getColumn().setText(title);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight, 60));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object element) {
                return tree.resultOf(element).map(Column.this::text).orElseGet(() -> projectText(element, tree));
            }

            @Override
            public Image getImage(Object element) {
                return Column.this == SUBJECT ? icon(tree.resultOf(element)) : null;
            }

            @Override
            public Color getForeground(Object element) {
                return tree.resultOf(element).map(StoredResult::stale).orElse(Column.this != SUBJECT)
                        ? Colour.MUTED.get()
                        : null;
            }
        });
    }

    private String text(StoredResult stored) {
        Result result = stored.result();
        return switch (this) {
            case SUBJECT ->
                stored.task().isClaim()
                        ? stored.task().assertion()
                        : stored.task().component();
            case PROPERTY -> stored.task().property();
            case VERDICT -> result.verdict().id() + (stored.stale() ? " (stale)" : "");
            case METHOD -> result.method();
            case TIME -> result.time().toMillis() + " ms";
        };
    }

    private String projectText(Object element, ResultTree tree) {
        if (this == SUBJECT && element instanceof IProject project) {
            return project.getName();
        }
        return this == VERDICT ? Wording.tally(tree.resultsUnder(element)) : "";
    }

    private static Image icon(Optional<StoredResult> result) {
        return result.map(stored ->
                        stored.stale() ? Icon.STALE : Icon.of(stored.result().verdict()))
                .map(Icon::image)
                .orElseGet(
                        () -> PlatformUI.getWorkbench().getSharedImages().getImage(IDE.SharedImages.IMG_OBJ_PROJECT));
    }
}
