package dev.unstuck.diagram.gesture;

import dev.unstuck.diagram.canvas.Feedback;
import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Outline;
import dev.unstuck.edit.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A centre that has snapped into line with those of nearby boxes.
 *
 * @param guides the centres that it lines up with
 */
record Alignment(Point centre, List<Point> guides) {

    private static final double PULL = 6;

    static Alignment of(Point centre, List<Box> others) {
        Optional<Point> column = nearest(centre, others, Point::x);
        Optional<Point> row = nearest(centre, others, Point::y);
        return new Alignment(
                new Point(column.orElse(centre).x(), row.orElse(centre).y()),
                Stream.concat(column.stream(), row.stream()).toList());
    }

    private static Optional<Point> nearest(Point centre, List<Box> others, ToDoubleFunction<Point> axis) {
        return others.stream()
                .map(Box::centre)
                .filter(other -> Math.abs(axis.applyAsDouble(other) - axis.applyAsDouble(centre)) <= PULL)
                .min(Comparator.comparingDouble(centre::distance));
    }

    void paint(Feedback feedback) {
        guides.forEach(guide -> feedback.pen()
                .surface()
                .stroke(Outline.line(guide, centre), feedback.accent().faded(0.6), 1 / feedback.zoom(), true));
    }
}
