package dev.unstuck.edit.geometry;

import java.util.stream.Stream;

/** An upright rectangle. */
public record Box(double x, double y, double width, double height) {

    public static final Box EMPTY = new Box(0, 0, 0, 0);

    public static Box between(Point a, Point b) {
        return new Box(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    public static Box around(Point centre, double width, double height) {
        return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    public static Box enclosing(Stream<Box> boxes) {
        return boxes.reduce(Box::union).orElse(EMPTY);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Point corner() {
        return new Point(x, y);
    }

    public Point centre() {
        return at(0.5, 0.5);
    }

    /** The point at the given fractions of the width and the height. */
    public Point at(double across, double down) {
        return new Point(x + width * across, y + height * down);
    }

    public Box movedBy(Point delta) {
        return movedTo(corner().plus(delta));
    }

    public Box movedTo(Point corner) {
        return new Box(corner.x(), corner.y(), width, height);
    }

    public Box centredOn(Point centre) {
        return around(centre, width, height);
    }

    public Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Box atLeast(Box size) {
        return new Box(x, y, Math.max(width, size.width), Math.max(height, size.height));
    }

    public Box union(Box other) {
        return between(
                new Point(Math.min(x, other.x), Math.min(y, other.y)),
                new Point(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    public boolean contains(Box other) {
        return contains(other.corner()) && contains(other.at(1, 1));
    }

    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    /** Whether the segment from {@code a} to {@code b} passes through this box. */
    public boolean cuts(Point a, Point b) {
        Point across = b.minus(a).normal();
        double reach = (Math.abs(across.x()) * width + Math.abs(across.y()) * height) / 2;
        return overlaps(between(a, b)) && Math.abs(centre().minus(a).dot(across)) <= reach;
    }

    /** The point of this box that is nearest to the given one. */
    public Point clamp(Point point) {
        return new Point(Math.max(x, Math.min(right(), point.x())), Math.max(y, Math.min(bottom(), point.y())));
    }

    public Box rounded() {
        return new Box(Math.round(x), Math.round(y), Math.round(width), Math.round(height));
    }
}
