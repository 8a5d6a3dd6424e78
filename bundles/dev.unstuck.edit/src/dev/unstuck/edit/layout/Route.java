package dev.unstuck.edit.layout;

import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.geometry.Polyline;
import dev.unstuck.edit.picture.Link;
import java.util.List;
import java.util.Optional;

/**
 * The way that a link takes between the shapes it was made for, relative to their container.
 *
 * @param points its bends; a first or last point that lies in an end's box says where the link meets that box
 * @param label where its label is, unless that is left to find a free place
 */
public record Route(String from, String to, List<Point> points, Optional<LabelSpot> label) {

    /** A label's centre, as an offset from the point at a percentage of the link's length, so that it follows the link. */
    public record LabelSpot(int percent, Point offset) {

        static LabelSpot of(Polyline curve, Point centre) {
            int percent = (int) Math.round(100 * curve.fractionOf(centre));
            return new LabelSpot(
                    percent, centre.minus(curve.at(percent / 100.0)).rounded());
        }

        Point on(Polyline curve) {
            return curve.at(percent / 100.0).plus(offset);
        }
    }

    static Route of(Link link, List<Point> points, Optional<LabelSpot> label) {
        return new Route(
                link.from().shape(),
                link.to().shape(),
                points.stream().map(Point::rounded).toList(),
                label);
    }

    boolean fits(Link link) {
        return from.equals(link.from().shape()) && to.equals(link.to().shape());
    }
}
