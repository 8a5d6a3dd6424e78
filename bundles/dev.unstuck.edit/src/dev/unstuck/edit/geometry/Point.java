package dev.unstuck.edit.geometry;

/** A position, or the difference between two. */
public record Point(double x, double y) {

    public static final Point ORIGIN = new Point(0, 0);

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** The same direction with length one; a zero vector points right. */
    public Point unit() {
        double length = length();
        return length == 0 ? new Point(1, 0) : times(1 / length);
    }

    /** This vector turned a quarter clockwise. */
    public Point normal() {
        return new Point(-y, x);
    }

    public Point towards(Point other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    /** How far along the segment from {@code a} to {@code b} its point nearest to this one lies, from 0 to 1. */
    public double fractionAlong(Point a, Point b) {
        Point segment = b.minus(a);
        double square = segment.dot(segment);
        return square == 0 ? 0 : Math.max(0, Math.min(1, minus(a).dot(segment) / square));
    }

    public double distance(Point a, Point b) {
        return distance(a.towards(b, fractionAlong(a, b)));
    }

    public Point rounded() {
        return new Point(Math.round(x), Math.round(y));
    }
}
