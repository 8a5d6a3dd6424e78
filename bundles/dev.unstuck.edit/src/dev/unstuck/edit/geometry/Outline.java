package dev.unstuck.edit.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A path of straight and quadratic segments, which is all that a surface has to draw. */
public record Outline(Point start, List<Segment> segments, boolean closed) {

    private static final double TAN_22_5 = Math.tan(Math.PI / 8);
    private static final double SIN_45 = Math.sqrt(0.5);

    /** A quadratic curve to {@code end}; a straight one has its control point at its end. */
    public record Segment(Point control, Point end) {

        public boolean straight() {
            return control.equals(end);
        }
    }

    public static Outline line(Point... points) {
        return through(points, false);
    }

    public static Outline polygon(Point... points) {
        return through(points, true);
    }

    private static Outline through(Point[] points, boolean closed) {
        return new Outline(
                points[0],
                Arrays.stream(points).skip(1).map(p -> new Segment(p, p)).toList(),
                closed);
    }

    public static Outline circle(Point centre, double radius) {
        return rounded(Box.around(centre, 2 * radius, 2 * radius), radius);
    }

    /** A box with round corners, each made of two curves so that a circle looks like one. */
    public static Outline rounded(Box box, double radius) {
        double r = Math.min(radius, Math.min(box.width(), box.height()) / 2);
        Box inner = box.grown(-r);
        List<Segment> segments = new ArrayList<>();
        Point from = new Point(0, -r);
        for (Point centre : List.of(inner.at(1, 0), inner.at(1, 1), inner.at(0, 1), inner.at(0, 0))) {
            Point to = from.normal();
            segments.add(new Segment(centre.plus(from), centre.plus(from)));
            segments.add(new Segment(
                    centre.plus(from).plus(to.times(TAN_22_5)),
                    centre.plus(from.plus(to).times(SIN_45))));
            segments.add(new Segment(centre.plus(to).plus(from.times(TAN_22_5)), centre.plus(to)));
            from = to;
        }
        return new Outline(inner.corner().plus(from), segments, true);
    }

    /** A line through the points whose corners are rounded off, from at most {@code cut} before each. */
    public static Outline smooth(List<Point> points, double cut) {
        List<Segment> segments = new ArrayList<>();
        int last = points.size() - 1;
        for (int i = 1; i < last; i++) {
            Point corner = points.get(i);
            Point before = approach(corner, points.get(i - 1), cut, i == 1 ? 0.7 : 0.5);
            segments.add(new Segment(before, before));
            segments.add(new Segment(corner, approach(corner, points.get(i + 1), cut, i == last - 1 ? 0.7 : 0.5)));
        }
        segments.add(new Segment(points.get(last), points.get(last)));
        return new Outline(points.get(0), segments, false);
    }

    private static Point approach(Point corner, Point neighbour, double cut, double share) {
        return corner.plus(neighbour.minus(corner).unit().times(Math.min(cut, share * corner.distance(neighbour))));
    }

    /** The same path as short straight pieces, for measuring. */
    public Polyline flattened() {
        List<Point> points = new ArrayList<>(List.of(start));
        for (Segment segment : segments) {
            Point from = points.get(points.size() - 1);
            for (double t = 0.25; !segment.straight() && t < 1; t += 0.25) {
                points.add(from.towards(segment.control, t).towards(segment.control.towards(segment.end, t), t));
            }
            points.add(segment.end);
        }
        return new Polyline(points);
    }
}
