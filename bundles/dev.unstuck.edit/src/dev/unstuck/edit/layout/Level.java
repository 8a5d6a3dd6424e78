package dev.unstuck.edit.layout;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.picture.Picture;
import dev.unstuck.edit.picture.Shape;
import java.util.Map;
import java.util.stream.Stream;

/** The shapes and links directly inside one container, relative to it. */
record Level(Map<String, Box> boxes, Map<String, Wire> wires) {

    /** The room between a composite state's border and what is in it. */
    static final double MARGIN = 16;

    static Level of(Picture picture, String parent, Map<String, Box> boxes, Map<String, Route> routes) {
        return new Level(boxes, new Router(picture, boxes).route(picture.linksIn(parent), routes));
    }

    Box extent() {
        return Box.enclosing(
                Stream.concat(boxes.values().stream(), wires.values().stream().map(Wire::bounds)));
    }

    /** The least size of the shape that holds this level. */
    Box leastSizeOf(Picture picture, Shape owner) {
        Box extent = extent();
        Box size = owner.leastSize()
                .atLeast(new Box(
                        0,
                        0,
                        0,
                        owner.kind().isDot() ? 0 : Loops.of(picture, owner).leastHeight()));
        return boxes.isEmpty()
                ? size
                : size.atLeast(new Box(0, 0, extent.right() + MARGIN, owner.contentTop() + extent.bottom() + MARGIN)
                        .rounded());
    }
}
