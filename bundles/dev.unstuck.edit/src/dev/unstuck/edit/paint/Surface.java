package dev.unstuck.edit.paint;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Outline;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.picture.Role;
import dev.unstuck.edit.picture.Row;
import java.util.function.Function;

/** Something to draw on. */
public interface Surface {

    /** Which point of a row of text is given. */
    enum Anchor {
        START,
        MIDDLE
    }

    void fill(Outline outline, Colour colour);

    void stroke(Outline outline, Colour colour, double width, boolean dashed);

    /** Writes a row whose vertical middle is at {@code at}. */
    void write(Row row, Point at, Anchor anchor, Function<Role, Colour> colours);

    /** Whether anything in the box would be seen; a painter may skip it if not. */
    default boolean shows(Box box) {
        return true;
    }

    /** Gives the text that is shown while the pointer is over a box, on a surface that keeps such texts. */
    default void explain(Box box, String text) {}

    /** Fills an outline and draws its border. */
    default void draw(Outline outline, Colour inside, Colour border, double width) {
        fill(outline, inside);
        stroke(outline, border, width, false);
    }
}
