package dev.unstuck.diagram.canvas;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Outline;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.paint.Colour;
import dev.unstuck.edit.paint.Surface;
import dev.unstuck.edit.paint.Theme;
import dev.unstuck.edit.picture.Role;
import dev.unstuck.edit.picture.Row;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;

/** Draws on a graphics context, through a zoom and a shift. */
public final class SwtSurface implements Surface, AutoCloseable {

    /** Text smaller than this many pixels cannot be read, so no time is spent on it. */
    private static final double LEGIBLE = 2.5;

    private static final double SPARE_WIDTH = 8;
    private static final float[] DASHES = {5, 4};

    private final GC gc;
    private final Fonts fonts;
    private final double zoom;
    private final Point origin;
    private final Box visible;

    private final Transform transform;

    /** The point {@code origin} of the diagram comes at the context's top left corner. */
    public SwtSurface(GC gc, Fonts fonts, Point origin, double zoom) {
        this.gc = gc;
        this.fonts = fonts;
        this.zoom = zoom;
        this.origin = origin;
        Rectangle clip = gc.getClipping();
        visible = new Box(clip.x / zoom, clip.y / zoom, clip.width / zoom, clip.height / zoom).movedBy(origin);
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);

        transform = new Transform(gc.getDevice());
    }

    public static Color color(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    /** The theme that goes with a control's background. */
    public static Theme themeOf(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
    }

    @Override
    public boolean shows(Box box) {
        return visible.overlaps(box);
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        gc.setBackground(color(colour));
        trace(outline, colour, gc::fillPath);
    }

    @Override
    public void stroke(Outline outline, Colour colour, double width, boolean dashed) {
        gc.setForeground(color(colour));
        float[] dashes = dashed ? new float[] {DASHES[0] * (float) zoom, DASHES[1] * (float) zoom} : null;
        gc.setLineAttributes(new LineAttributes(
                (float) (width * zoom),
                SWT.CAP_ROUND,
                SWT.JOIN_ROUND,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashes,
                0,
                10));
        trace(outline, colour, gc::drawPath);
    }

    private void trace(Outline outline, Colour colour, Consumer<Path> drawing) {
        Path path = new Path(gc.getDevice());
        try {
            Point from = onScreen(outline.start());
            path.moveTo((float) from.x(), (float) from.y());
            for (Outline.Segment segment : outline.segments()) {
                Point end = onScreen(segment.end());
                if (segment.straight()) {
                    path.lineTo((float) end.x(), (float) end.y());
                } else {
                    Point first = from.towards(onScreen(segment.control()), 2.0 / 3);
                    Point second = end.towards(onScreen(segment.control()), 2.0 / 3);
                    path.cubicTo(
                            (float) first.x(),
                            (float) first.y(),
                            (float) second.x(),
                            (float) second.y(),
                            (float) end.x(),
                            (float) end.y());
                }
                from = end;
            }
            if (outline.closed()) {
                path.close();
            }
            gc.setAlpha((int) Math.round(colour.opacity() * 255));
            drawing.accept(path);
        } finally {
            path.dispose();
        }
    }

    private Point onScreen(Point point) {
        return point.minus(origin).times(zoom);
    }

    @Override
    public void write(Row row, Point at, Anchor anchor, Function<Role, Colour> colours) {
        double size = row.runs().get(0).role().size() * zoom;
        if (size < LEGIBLE) {
            return;
        }
        int[] starts = new int[row.runs().size() + 1];
        int height = 0;
        for (int i = 0; i < row.runs().size(); i++) {
            gc.setFont(fonts.of(row.runs().get(i).role(), size));
            var extent = gc.stringExtent(row.runs().get(i).text());
            starts[i + 1] = starts[i] + extent.x;
            height = extent.y;
        }
        // Hinting can make small text wider than the layout allows for; it is then narrowed to fit.
        int width = starts[starts.length - 1];
        double squeeze = Math.min(1, (row.width() + SPARE_WIDTH) * zoom / Math.max(1, width));
        Point corner = onScreen(at)
                .plus(anchor == Anchor.MIDDLE ? -width * squeeze / 2 : 0, -height / 2.0)
                .rounded();
        transform.setElements((float) squeeze, 0, 0, 1, (float) corner.x(), (float) corner.y());
        gc.setTransform(transform);
        for (int i = 0; i < row.runs().size(); i++) {
            Row.Run run = row.runs().get(i);
            Colour colour = colours.apply(run.role());
            gc.setFont(fonts.of(run.role(), size));
            gc.setForeground(color(colour));
            gc.setAlpha((int) Math.round(colour.opacity() * 255));
            gc.drawString(run.text(), starts[i], 0, true);
        }
        gc.setTransform(null);
    }

    @Override
    public void close() {
        transform.dispose();
    }
}
