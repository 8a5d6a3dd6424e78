package dev.unstuck.diagram.canvas;

import dev.unstuck.edit.picture.Role;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/**
 * The system's typeface at any size in pixels. It is measured once, so that its text is as wide as layouts reckon,
 * whatever the typeface and the screen's resolution.
 */
public final class Fonts {

    private static final int MEASURED_POINTS = 72;
    private static final int STEPS_PER_POINT = 4;
    private static final String SAMPLE = "The quick brown fox [x >= 10] / Jumps!over(a, lazy_dog)";

    private final ResourceManager resources;
    private final String face;
    private final double pointsPerPixel;
    private final Map<Key, Font> fonts = new HashMap<>();

    /** A size in steps, and a weight. */
    private record Key(long steps, boolean bold) {}

    /** The fonts last as long as {@code owner}. */
    public Fonts(Control owner) {
        face = owner.getDisplay().getSystemFont().getFontData()[0].getName();
        resources = JFaceResources.managerFor(owner);
        GC gc = new GC(owner);
        gc.setFont(create(new Key(MEASURED_POINTS * STEPS_PER_POINT, false)));
        pointsPerPixel = MEASURED_POINTS * Role.PLAIN.width(SAMPLE) / Role.PLAIN.size() / gc.stringExtent(SAMPLE).x;
        gc.dispose();
    }

    Font of(Role role, double pixels) {
        return fonts.computeIfAbsent(
                new Key(Math.round(pixels * pointsPerPixel * STEPS_PER_POINT), role.bold()), this::create);
    }

    /** The text form is the only way to ask SWT for a fraction of a point. */
    private Font create(Key key) {
        double points = (double) key.steps / STEPS_PER_POINT;
        return resources.create(FontDescriptor.createFrom(
                new FontData("1|" + face + "|" + points + "|" + (key.bold ? SWT.BOLD : SWT.NORMAL) + "|")));
    }
}
