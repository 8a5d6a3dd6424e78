package dev.unstuck.edit.geometry;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A chain of at least two points. */
public record Polyline(List<Point> points) {

    public double length() {
        return lengthTo(points.size() - 1);
    }

    private double lengthTo(int index) {
        double length = 0;
        for (int i = 0; i < index; i++) {
            length += points.get(i).distance(points.get(i + 1));
        }
        return length;
    }

    /** The point at a fraction of the length. */
    public Point at(double fraction) {
        double left = Math.max(0, fraction) * length();
        for (int i = 0; i + 1 < points.size(); i++) {
            double step = points.get(i).distance(points.get(i + 1));
            if (step > 0 && left <= step) {
                return points.get(i).towards(points.get(i + 1), left / step);
            }
            left -= step;
        }
        return points.get(points.size() - 1);
    }

    /** The index of the point that starts the piece nearest to {@code point}. */
    public int nearestPiece(Point point) {
        int best = 0;
        for (int i = 1; i + 1 < points.size(); i++) {
            if (distance(point, i) < distance(point, best)) {
                best = i;
            }
        }
        return best;
    }

    public double distance(Point point) {
        return distance(point, nearestPiece(point));
    }

    private double distance(Point point, int piece) {
        return point.distance(points.get(piece), points.get(piece + 1));
    }

    /** The fraction of the length at which the chain comes nearest to {@code point}. */
    public double fractionOf(Point point) {
        int piece = nearestPiece(point);
        Point a = points.get(piece);
        Point b = points.get(piece + 1);
        return (lengthTo(piece) + point.fractionAlong(a, b) * a.distance(b)) / Math.max(1, length());
    }

    public boolean cuts(Box box) {
        for (int i = 0; i + 1 < points.size(); i++) {
            if (box.cuts(points.get(i), points.get(i + 1))) {
                return true;
            }
        }
        return false;
    }

    public Box bounds() {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        for (Point point : points) {
            across.accept(point.x());
            down.accept(point.y());
        }
        return Box.between(new Point(across.getMin(), down.getMin()), new Point(across.getMax(), down.getMax()));
    }
}
