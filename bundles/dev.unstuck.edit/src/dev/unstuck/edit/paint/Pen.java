package dev.unstuck.edit.paint;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Outline;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.paint.Theme.Use;
import dev.unstuck.edit.picture.Paragraph;
import dev.unstuck.edit.picture.Role;
import dev.unstuck.edit.picture.Row;
import dev.unstuck.edit.picture.Shape;
import dev.unstuck.edit.picture.ShapeKind;
import java.util.List;
import java.util.function.Function;

/** A surface with a theme: the strokes that all parts of a diagram share. */
public record Pen(Surface surface, Theme theme) {

    static final double BADGE_RADIUS = 8;

    private static final double HEAD_LENGTH = 10;
    private static final double HEAD_WIDTH = 4.2;

    public Colour colour(Use use) {
        return theme.colour(use);
    }

    public void write(Row row, Point at, Surface.Anchor anchor) {
        surface.write(row, at, anchor, theme::text);
    }

    /** Writes a paragraph in the vertical middle of a box: centred, or from the box's padding. */
    public void write(Paragraph text, Box box, Surface.Anchor anchor, Function<Role, Colour> colours) {
        double x = anchor == Surface.Anchor.MIDDLE ? box.centre().x() : box.x() + Shape.PADDING;
        double y = box.centre().y() - text.height() / 2 + Row.HEIGHT / 2.0;
        for (Row row : text.rows()) {
            surface.write(row, new Point(x, y), anchor, colours);
            y += Row.HEIGHT;
        }
    }

    /** An arrowhead with its tip at {@code tip}, coming from the direction of {@code from}. */
    public void arrowhead(Point from, Point tip, Colour colour, double scale) {
        Point back = from.minus(tip).unit().times(scale);
        Point base = tip.plus(back.times(HEAD_LENGTH));
        Point wing = back.normal().times(HEAD_WIDTH);
        surface.fill(
                Outline.polygon(tip, base.plus(wing), tip.plus(back.times(HEAD_LENGTH * 0.8)), base.minus(wing)),
                colour);
    }

    public void arrow(Point from, Point tip, Colour colour, boolean dashed) {
        surface.stroke(Outline.line(from, tip.plus(from.minus(tip).unit().times(HEAD_WIDTH))), colour, 1.3, dashed);
        arrowhead(from, tip, colour, 1);
    }

    /** The circle of a node that has no text. */
    public void dot(ShapeKind kind, Point centre, double radius, Colour colour) {
        Outline circle = Outline.circle(centre, radius);
        surface.draw(
                circle,
                kind == ShapeKind.INITIAL ? colour : colour(kind == ShapeKind.FINAL ? Use.CARD : Use.HEAD),
                colour,
                1.5);
        if (kind == ShapeKind.FINAL) {
            surface.fill(Outline.circle(centre, radius * 0.6), colour);
        } else if (kind == ShapeKind.PROBABILISTIC_JUNCTION) {
            surface.write(Row.of("P", Role.CAPTION), centre, Surface.Anchor.MIDDLE, role -> colour);
        }
    }

    /** A round sign for a mark. Each level has a sign of its own, so that colour is not all that tells them apart. */
    public void badge(Point at, Mark.Level level) {
        Colour sign = colour(Use.BACKGROUND);
        surface.draw(Outline.circle(at, BADGE_RADIUS), theme.colour(level), sign, 1.2);
        List<Outline> strokes =
                switch (level) {
                    case PROVED -> List.of(Outline.line(at.plus(-3.4, 0.2), at.plus(-1, 2.8), at.plus(3.4, -2.6)));
                    case STALE -> List.of(Outline.line(at.plus(0, -3.8), at.plus(0, 0.4), at.plus(2.8, 2)));
                    case WARNING ->
                        List.of(
                                Outline.line(at.plus(0, -3.8), at.plus(0, 0.6)),
                                Outline.line(at.plus(0, 3.5), at.plus(0, 3.7)));
                    case ERROR ->
                        List.of(
                                Outline.line(at.plus(-2.7, -2.7), at.plus(2.7, 2.7)),
                                Outline.line(at.plus(-2.7, 2.7), at.plus(2.7, -2.7)));
                };
        strokes.forEach(stroke -> surface.stroke(stroke, sign, 1.8, false));
    }

    /** A card with a tinted head of the given height, and a soft shadow. */
    void card(Box box, double radius, double headHeight, Colour head, Colour border, double borderWidth) {
        Outline outline = Outline.rounded(box, radius);
        surface.fill(
                Outline.rounded(box.movedBy(new Point(0, 2)).grown(0.5), radius),
                Colour.of(0).faded(0.07));
        surface.fill(outline, head);
        if (headHeight < box.height()) {
            Box body = new Box(box.x(), box.y() + headHeight, box.width(), box.height() - headHeight);
            surface.fill(Outline.rounded(body, radius), colour(Use.CARD));
            surface.fill(
                    Outline.rounded(new Box(body.x(), body.y(), body.width(), body.height() / 2), 0), colour(Use.CARD));
            rule(box, headHeight);
        }
        surface.stroke(outline, border, borderWidth, false);
    }

    void rule(Box box, double offset) {
        surface.stroke(
                Outline.line(box.corner().plus(1, offset), box.at(1, 0).plus(-1, offset)), colour(Use.RULE), 1, false);
    }
}
