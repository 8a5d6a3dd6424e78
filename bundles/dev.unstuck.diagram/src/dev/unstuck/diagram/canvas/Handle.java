package dev.unstuck.diagram.canvas;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.layout.Scene;
import dev.unstuck.edit.layout.Wire;
import dev.unstuck.edit.picture.Element;
import dev.unstuck.edit.picture.Link;
import dev.unstuck.edit.picture.Shape;
import dev.unstuck.edit.picture.ShapeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A spot on a selected element that can be dragged.
 *
 * @param index which corner of a shape, clockwise from the top left, or which bend of a link
 */
public record Handle(Kind kind, Element element, int index, Point at) {

    /** What dragging it does. */
    public enum Kind {
        CORNER,
        SOURCE,
        TARGET,
        BEND,
        CONNECT
    }

    public static List<Handle> of(Scene scene, Element element, double zoom) {
        List<Handle> handles = new ArrayList<>();
        if (element instanceof Link link) {
            Wire wire = scene.wire(link);
            handles.add(new Handle(Kind.SOURCE, link, 0, wire.start()));
            handles.add(new Handle(Kind.TARGET, link, 0, wire.end()));
            IntStream.range(0, wire.bends().size())
                    .forEach(i -> handles.add(
                            new Handle(Kind.BEND, link, i, wire.bends().get(i))));
        } else if (element instanceof Shape shape) {
            Box box = scene.box(shape);
            if (!shape.kind().isDot() && shape.kind() != ShapeKind.PORT) {
                IntStream.range(0, 4)
                        .forEach(i -> handles.add(new Handle(Kind.CORNER, shape, i, corner(box.grown(3), i))));
            }
            if (!scene.picture().kind().isComposition()
                    && shape.kind() != ShapeKind.FINAL
                    && shape.kind() != ShapeKind.FINAL_STATE) {
                handles.add(new Handle(Kind.CONNECT, shape, 0, box.at(1, 0.5).plus(17 / zoom, 0)));
            }
        }
        return handles;
    }

    public static Point corner(Box box, int index) {
        return box.at(index == 1 || index == 2 ? 1 : 0, index >= 2 ? 1 : 0);
    }

    public boolean isAt(Point point, double zoom) {
        return at.distance(point) * zoom <= (kind == Kind.CONNECT ? 9 : 7);
    }
}
