package dev.unstuck.diagram.canvas;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Outline;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.paint.Colour;
import dev.unstuck.edit.paint.Mark;
import dev.unstuck.edit.paint.Pen;
import dev.unstuck.edit.paint.Surface;
import dev.unstuck.edit.paint.Theme.Use;
import dev.unstuck.edit.picture.Paragraph;
import dev.unstuck.edit.picture.Role;
import dev.unstuck.edit.picture.Shape;
import java.util.Optional;

/**
 * A message that floats over the canvas, at the same size at every zoom.
 *
 * @param about the box, in pixels, that it appears below, or above if there is no room
 * @param level its tone; none for a plain hint
 */
public record Bubble(String text, Box about, Optional<Mark.Level> level) {

    private static final double WIDTH = 420;
    private static final int MOST_LINES = 16;

    private Paragraph paragraph(Box area) {
        double width = Math.max(120, Math.min(about.height() == 0 ? 2 * WIDTH : WIDTH, area.width() - 70));
        return new Paragraph(text.lines()
                .limit(MOST_LINES)
                .flatMap(line ->
                        Paragraph.wrap(width, line, level.isPresent() ? Role.PLAIN : Role.MUTED).rows().stream())
                .toList());
    }

    Box bounds(Box area) {
        Paragraph paragraph = paragraph(area);
        Box size = new Box(0, 0, paragraph.width() + 2 * Shape.PADDING + indent(), paragraph.height() + 14);
        double x = Math.max(4, Math.min(about.centre().x() - size.width() / 2, area.width() - size.width() - 4));
        boolean below = about.bottom() + 6 + size.height() <= area.height() || about.y() < size.height() + 6;
        return size.movedTo(new Point(x, below ? about.bottom() + 6 : about.y() - 6 - size.height()))
                .rounded();
    }

    private double indent() {
        return level.isPresent() ? 22 : 0;
    }

    void paint(Pen pen, Box area) {
        Box box = bounds(area);
        Optional<Colour> tone = level.map(pen.theme()::colour);
        pen.surface()
                .fill(
                        Outline.rounded(box.grown(1).movedBy(new Point(0, 2)), 7),
                        Colour.of(0).faded(0.12));
        pen.surface()
                .draw(
                        Outline.rounded(box, 6),
                        tone.map(pen.theme()::wash).orElse(pen.colour(Use.CARD)),
                        tone.orElse(pen.colour(Use.RULE)),
                        1);
        level.ifPresent(sign -> pen.badge(box.corner().plus(17, 15), sign));
        pen.write(paragraph(area), box.movedBy(new Point(indent(), 0)), Surface.Anchor.START, pen.theme()::text);
    }
}
