package dev.unstuck.ui.trace;

import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Label;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.ui.Colour;
import dev.unstuck.ui.widget.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Draws the part of a sequence chart that is in sight. Time runs down; the environment, if it takes part, comes first. */
final class ChartPainter {

    private static final String ENVIRONMENT = "environment";
    private static final Set<Label.Kind> WITH_ENVIRONMENT =
            Set.of(Label.Kind.INPUT, Label.Kind.OUTPUT, Label.Kind.CALL);
    private static final int GUTTER = 48;
    private static final int NARROWEST_COLUMN = 116;
    private static final int ARROW = 6;
    private static final int TINT = 40;
    private static final int OPAQUE = 255;

    private final Trace trace;
    private final List<Row> rows;
    private final List<String> lifelines = new ArrayList<>();
    private final int textHeight;
    private final int column;

    ChartPainter(Trace trace, List<Row> rows, int textHeight, int widthInSight) {
        this.trace = trace;
        this.rows = rows;
        this.textHeight = textHeight;
        if (trace.entries().stream().map(Trace.Entry::kind).anyMatch(WITH_ENVIRONMENT::contains)) {
            lifelines.add("");
        }
        lifelines.addAll(trace.lifelines());
        column = Math.max(NARROWEST_COLUMN, (widthInSight - GUTTER) / lifelines.size());
    }

    int rowHeight() {
        return textHeight + 10;
    }

    int width() {
        return GUTTER + column * lifelines.size();
    }

    /** The middle of what a row shows, from the chart's left edge. */
    int middleOf(Row row) {
        Trace.Entry entry = trace.entries().get(row.first());
        return entry.kind() == Label.Kind.INTERNAL
                ? (centre(entry.sender()) + centre(entry.receiver())) / 2
                : centre(entry.sender().isEmpty() ? entry.receiver() : entry.sender());
    }

    /** Draws from row {@code top} on, under a header that stays in place. */
    void paint(GC gc, Rectangle sight, int top, int selected) {
        Color ink = gc.getForeground();
        gc.setAntialias(SWT.ON);
        int end = Math.min(sight.height, (rows.size() - top + 1) * rowHeight());
        for (String lifeline : lifelines) {
            gc.setForeground(Colour.MUTED.get());
            gc.setLineStyle(SWT.LINE_DOT);
            gc.drawLine(centre(lifeline), rowHeight(), centre(lifeline), end);
            gc.setLineStyle(SWT.LINE_SOLID);
            box(gc, lifeline, 0, lifeline.isEmpty() ? ENVIRONMENT : lifeline, Colour.ACCENT, ink);
        }
        for (int index = top, y = rowHeight(); index < rows.size() && y < end; index++, y += rowHeight()) {
            row(gc, rows.get(index), sight, y, ink);
        }
        if (selected >= top) {
            tint(
                    gc,
                    Colour.ACCENT,
                    () -> gc.fillRectangle(0, (selected - top + 1) * rowHeight(), width(), rowHeight()));
        }
        Map<String, Origin> waiting = new LinkedHashMap<>();
        trace.blocked().forEach(blocked -> waiting.putIfAbsent(blocked.at().instance(), blocked.at()));
        waiting.forEach((lifeline, at) -> box(gc, lifeline, end, "waits at " + at.name(), Colour.FAULT, ink));
    }

    private void row(GC gc, Row row, Rectangle sight, int y, Color ink) {
        gc.setForeground(Colour.MUTED.get());
        if (row.isFold()) {
            label(gc, row.caption(), sight.x + sight.width / 2, y + 4, sight.width);
            return;
        }
        gc.drawString(Integer.toString(row.first()), sight.x + 6, y + 5, false);
        if (row.first() == 0) {
            return;
        }
        Trace.Entry entry = trace.entries().get(row.first());
        int from = centre(entry.sender());
        switch (entry.kind()) {
            case EPSILON, COMPUTATION, UNCONNECTED -> {
                String transition = Steps.transitions(entry.origins());
                label(
                        gc,
                        transition.isEmpty() ? entry.event() : transition + ": " + entry.event(),
                        from,
                        y + 5,
                        column);
            }
            default -> {
                gc.setForeground(ink);
                arrow(gc, entry.event(), from, centre(entry.receiver()), y);
            }
        }
    }

    private void arrow(GC gc, String event, int from, int to, int y) {
        label(gc, event, (from + to) / 2, y + 2, Math.max(column, Math.abs(to - from)));
        int level = y + rowHeight() - 5;
        int back = to - Integer.signum(to - from) * ARROW;
        gc.setForeground(Colour.ACCENT.get());
        gc.drawLine(from, level, to, level);
        gc.drawPolyline(new int[] {back, level - ARROW / 2, to, level, back, level + ARROW / 2});
    }

    private void box(GC gc, String lifeline, int y, String text, Colour colour, Color ink) {
        int left = centre(lifeline) - column / 2 + 4;
        tint(gc, colour, () -> gc.fillRoundRectangle(left, y + 2, column - 8, rowHeight() - 4, 8, 8));
        gc.setForeground(colour.get());
        gc.drawRoundRectangle(left, y + 2, column - 8, rowHeight() - 4, 8, 8);
        gc.setForeground(ink);
        gc.drawString(
                fit(gc, text, column), centre(lifeline) - gc.stringExtent(fit(gc, text, column)).x / 2, y + 5, true);
    }

    private static void tint(GC gc, Colour colour, Runnable fill) {
        Color paper = gc.getBackground();
        gc.setBackground(colour.get());
        gc.setAlpha(TINT);
        fill.run();
        gc.setAlpha(OPAQUE);
        gc.setBackground(paper);
    }

    private static void label(GC gc, String text, int centre, int y, int room) {
        String shown = fit(gc, text, room);
        gc.drawString(shown, centre - gc.stringExtent(shown).x / 2, y, false);
    }

    private static String fit(GC gc, String text, int room) {
        return Prose.shorten(text, (int) ((room - 16) / gc.getFontMetrics().getAverageCharacterWidth()));
    }

    private int centre(String lifeline) {
        return GUTTER + Math.max(0, lifelines.indexOf(lifeline)) * column + column / 2;
    }
}
