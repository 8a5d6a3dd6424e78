package dev.unstuck.ui.trace;

import dev.unstuck.semantics.run.Trace;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** A trace as a chart of who talks to whom, with scrolling, and selection by mouse and keyboard. */
final class SequenceChart {

    private final Canvas canvas;
    private final IntConsumer select;
    private Trace trace;
    private List<Row> rows = List.of();
    private ChartPainter painter;
    private int selected;

    SequenceChart(Composite parent, IntConsumer select, Runnable open) {
        this.select = select;
        parent.setLayout(new FillLayout());
        canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        canvas.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> measure());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            if (painter != null && event.y > painter.rowHeight()) {
                choose(canvas.getVerticalBar().getSelection() + event.y / painter.rowHeight() - 1);
            }
        });
        canvas.addListener(SWT.MouseDoubleClick, event -> open.run());
        canvas.addListener(SWT.KeyDown, event -> {
            switch (event.keyCode) {
                case SWT.ARROW_UP -> choose(selected - 1);
                case SWT.ARROW_DOWN -> choose(selected + 1);
                case SWT.HOME -> choose(0);
                case SWT.END -> choose(rows.size() - 1);
                case SWT.CR -> open.run();
                default -> event.doit = true;
            }
        });
        canvas.addListener(SWT.Traverse, event -> event.doit = event.character == SWT.TAB);
    }

    void show(Trace newTrace, List<Row> newRows) {
        trace = newTrace;
        rows = newRows;
        measure();
    }

    void select(int step) {
        selected = Row.indexOf(rows, step);
        ScrollBar bar = canvas.getVerticalBar();
        // One more row, so that the last step has in sight who waits.
        bar.setSelection(Math.min(selected, Math.max(bar.getSelection(), selected + 2 - bar.getThumb())));
        ScrollBar across = canvas.getHorizontalBar();
        int middle = painter.middleOf(rows.get(selected));
        if (Math.abs(middle - across.getSelection() - across.getThumb() / 2) > across.getThumb() / 3) {
            across.setSelection(middle - across.getThumb() / 2);
        }
        canvas.redraw();
    }

    private void choose(int row) {
        if (row >= 0 && row < rows.size()) {
            select.accept(rows.get(row).first());
        }
    }

    private void measure() {
        if (trace == null) {
            return;
        }
        GC gc = new GC(canvas);
        int textHeight = gc.getFontMetrics().getHeight();
        gc.dispose();
        Rectangle sight = canvas.getClientArea();
        painter = new ChartPainter(trace, rows, textHeight, sight.width);
        range(canvas.getVerticalBar(), rows.size() + 1, sight.height / painter.rowHeight() - 1, 1);
        range(canvas.getHorizontalBar(), painter.width(), sight.width, textHeight);
        select(rows.get(Math.min(selected, rows.size() - 1)).first());
    }

    private static void range(ScrollBar bar, int total, int inSight, int increment) {
        int page = Math.max(1, Math.min(total, inSight));
        bar.setValues(bar.getSelection(), 0, total, page, increment, page);
    }

    private void paint(GC gc) {
        if (painter != null) {
            Transform scroll = new Transform(canvas.getDisplay());
            Rectangle sight = canvas.getClientArea();
            sight.x = canvas.getHorizontalBar().getSelection();
            scroll.translate(-sight.x, 0);
            gc.setTransform(scroll);
            painter.paint(gc, sight, canvas.getVerticalBar().getSelection(), selected);
            scroll.dispose();
        }
    }
}
