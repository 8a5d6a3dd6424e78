package dev.unstuck.diagram.canvas;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Outline;
import dev.unstuck.edit.layout.Scene;
import dev.unstuck.edit.paint.Painter;
import dev.unstuck.edit.paint.Svg;
import dev.unstuck.edit.paint.Theme;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;

/** Writes what a canvas shows to a file, in the light theme and without the selection. */
public final class Export {

    private static final double PNG_SCALE = 2;
    private static final double MOST_PIXELS = 40e6;
    private static final double LONGEST_SIDE = 30_000;

    private Export() {}

    /** Writes PNG if the name ends in {@code .png}, else SVG. */
    public static void write(DiagramCanvas canvas, Path file) throws IOException {
        Scene scene = canvas.scene().orElseThrow();
        Painter painter = new Painter(scene, canvas.highlights(), Theme.LIGHT);
        boolean png = file.getFileName().toString().toLowerCase(Locale.ROOT).endsWith(".png");
        Files.write(
                file,
                png
                        ? png(canvas, painter)
                        : Svg.of(painter, scene.picture().key()).getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] png(DiagramCanvas canvas, Painter painter) {
        Box box = painter.bounds();
        double scale = Math.min(
                PNG_SCALE,
                Math.min(
                        Math.sqrt(MOST_PIXELS / (box.width() * box.height())),
                        LONGEST_SIDE / Math.max(box.width(), box.height())));
        Image image = new Image(
                canvas.getDisplay(), (int) Math.ceil(box.width() * scale), (int) Math.ceil(box.height() * scale));
        GC gc = new GC(image);
        try (SwtSurface surface = new SwtSurface(gc, canvas.fonts(), box.corner(), scale)) {
            surface.fill(Outline.rounded(box.grown(2), 0), painter.theme().colour(Theme.Use.BACKGROUND));
            painter.paint(surface);
        } finally {
            gc.dispose();
        }
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        image.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        loader.save(bytes, SWT.IMAGE_PNG);
        return bytes.toByteArray();
    }
}
