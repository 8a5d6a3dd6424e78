package dev.unstuck.edit.layout;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.picture.Link;
import dev.unstuck.edit.picture.Shape;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The layouts that direct gestures lead to. All points are absolute, as the scene has them. */
public record Moves(Scene scene) {

    /** Moves shapes inside their containers. Their links keep their bends, stretched between the new ends. */
    public Layout shift(Collection<Shape> shapes, Point delta) {
        Map<String, Box> places = new HashMap<>();
        Map<String, Point> deltas = new HashMap<>();
        for (Shape shape : shapes) {
            Box place = scene.layout().places().get(shape.key());
            places.put(shape.key(), place.movedBy(delta).rounded());
            deltas.put(shape.key(), delta);
        }
        return scene.layout().with(new Layout(places, stretched(deltas)));
    }

    /** The part of a move that keeps every shape below the text and right of the border of its state. */
    public Point confined(Collection<Shape> shapes, Point delta) {
        Point allowed = delta;
        for (Shape shape : shapes) {
            Point corner = scene.layout().places().get(shape.key()).corner();
            allowed = inside(shape.parent(), corner.plus(allowed)).minus(corner);
        }
        return allowed;
    }

    public Layout resize(Shape shape, Box box) {
        Box local = box.movedBy(scene.origin(shape.parent()).times(-1));
        local = Box.between(inside(shape.parent(), local.corner()), local.at(1, 1));
        Point delta = local.centre()
                .plus(scene.origin(shape.parent()))
                .minus(scene.box(shape).centre());
        List<String> loops = scene.picture().linksIn(shape.parent()).stream()
                .filter(link -> link.isLoop() && link.from().shape().equals(shape.key()))
                .map(Link::key)
                .toList();
        return scene.layout()
                .with(new Layout(Map.of(shape.key(), local.rounded()), stretched(Map.of(shape.key(), delta))))
                .withoutRoutes(loops);
    }

    /** The place of a new or moved shape whose corner is at {@code corner}, inside {@code container}. */
    public Box placeIn(String container, Point corner, Box size) {
        return size.movedTo(inside(container, corner.minus(scene.origin(container))))
                .rounded();
    }

    private Point inside(String container, Point corner) {
        return container.equals(scene.picture().key())
                ? corner
                : new Point(Math.max(Level.MARGIN, corner.x()), Math.max(Level.MARGIN, corner.y()));
    }

    public Layout bend(Link link, List<Point> bends) {
        Point origin = scene.origin(link.parent());
        return scene.layout()
                .with(
                        link.key(),
                        Route.of(
                                link,
                                bends.stream().map(bend -> bend.minus(origin)).toList(),
                                route(link).label()));
    }

    public Layout moveLabel(Link link, Point centre) {
        return scene.layout()
                .with(
                        link.key(),
                        Route.of(
                                link,
                                route(link).points(),
                                Optional.of(Route.LabelSpot.of(scene.wire(link).curve(), centre))));
    }

    private Route route(Link link) {
        return scene.layout().routes().getOrDefault(link.key(), Route.of(link, List.of(), Optional.empty()));
    }

    private Map<String, Route> stretched(Map<String, Point> deltas) {
        Map<String, Route> routes = new HashMap<>();
        for (Link link : scene.picture().links()) {
            Point from = deltas.getOrDefault(link.from().shape(), Point.ORIGIN);
            Point to = deltas.getOrDefault(link.to().shape(), Point.ORIGIN);
            Route route = route(link);
            if (route.points().isEmpty() || from.equals(Point.ORIGIN) && to.equals(Point.ORIGIN)) {
                continue;
            }
            routes.put(
                    link.key(),
                    from.equals(to)
                            ? Route.of(
                                    link,
                                    route.points().stream().map(from::plus).toList(),
                                    route.label())
                            : stretched(link, route, from, to));
        }
        return routes;
    }

    /** Each bend keeps its share of the way between the ends, and its distance from the straight line. */
    private Route stretched(Link link, Route route, Point fromDelta, Point toDelta) {
        Point from = scene.box(scene.picture().shape(link.from().shape()).orElseThrow())
                .centre();
        Point to = scene.box(scene.picture().shape(link.to().shape()).orElseThrow())
                .centre();
        Point axis = to.minus(from);
        Point newAxis = axis.plus(toDelta).minus(fromDelta);
        Point newFrom = from.plus(fromDelta).minus(scene.origin(link.parent()));
        List<Point> bends = link.style().connection()
                ? List.of()
                : scene.wire(link).bends().stream()
                        .map(bend -> bend.minus(from))
                        .map(bend -> newFrom.plus(newAxis.times(bend.dot(axis) / Math.max(1, axis.dot(axis))))
                                .plus(newAxis.unit()
                                        .normal()
                                        .times(bend.dot(axis.unit().normal()))))
                        .toList();
        return Route.of(link, bends, route.label().filter(spot -> spot.offset().length() > Level.MARGIN));
    }
}
