package dev.unstuck.edit.paint;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Outline;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.layout.Scene;
import dev.unstuck.edit.layout.Wire;
import dev.unstuck.edit.paint.Surface.Anchor;
import dev.unstuck.edit.paint.Theme.Use;
import dev.unstuck.edit.picture.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Paints transitions and connections, their labels, and the notes on guards that are false. */
record LinkPainter(Pen pen, Scene scene, Highlights highlights) {

    void paintWire(Link link) {
        Wire wire = scene.wire(link);
        boolean taken = highlights.taken().contains(link.key());
        boolean blocked = highlights.blocked().containsKey(link.key());
        Colour colour = accent(link).orElse(pen.colour(Use.LINE));
        double scale = taken ? 1.3 : 1;
        pen.surface()
                .stroke(
                        shortened(wire.outline()),
                        colour,
                        taken ? 2.6 : 1.3,
                        blocked || link.style().buffered());
        double head = 8 / Math.max(8, wire.curve().length());
        pen.arrowhead(wire.curve().at(1 - head), wire.end(), colour, scale);
        if (link.style().twoWay()) {
            pen.arrowhead(wire.curve().at(head), wire.start(), colour, scale);
        } else if (link.style().connection()) {
            pen.surface().draw(Outline.rounded(Box.around(wire.start(), 7, 7), 1), pen.colour(Use.CARD), colour, 1.2);
        }
    }

    /** Stops a line inside its arrowhead, whose tip it would blunt. */
    private static Outline shortened(Outline outline) {
        List<Outline.Segment> segments = new ArrayList<>(outline.segments());
        Point tip = segments.remove(segments.size() - 1).end();
        Point from = segments.isEmpty()
                ? outline.start()
                : segments.get(segments.size() - 1).end();
        Point end = tip.plus(from.minus(tip).unit().times(Math.min(6, from.distance(tip))));
        segments.add(new Outline.Segment(end, end));
        return new Outline(outline.start(), segments, false);
    }

    void paintLabel(Link link) {
        if (link.text().isEmpty()) {
            return;
        }
        Box box = scene.wire(link).label();
        Colour plain = pen.colour(link.parent().equals(scene.picture().key()) ? Use.BACKGROUND : Use.CARD);
        pen.surface()
                .fill(
                        Outline.rounded(box, 4),
                        accent(link).map(pen.theme()::wash).orElse(plain.faded(0.94)));
        pen.write(link.text(), box, Anchor.MIDDLE, pen.theme()::text);
    }

    void paintCallout(Callout callout) {
        Colour red = pen.colour(Use.ERROR);
        Point anchor = callout.anchor();
        pen.surface().stroke(Outline.line(anchor, callout.box().clamp(anchor)), red, 1, false);
        pen.surface().draw(Outline.rounded(callout.box(), 5), pen.colour(Use.CARD), red, 1);
        pen.write(callout.text(), callout.box(), Anchor.MIDDLE, role -> red);
    }

    private Optional<Colour> accent(Link link) {
        if (highlights.blocked().containsKey(link.key())) {
            return Optional.of(pen.colour(Use.ERROR));
        }
        return highlights.taken().contains(link.key()) ? Optional.of(pen.colour(Use.ACTIVE)) : Optional.empty();
    }
}
