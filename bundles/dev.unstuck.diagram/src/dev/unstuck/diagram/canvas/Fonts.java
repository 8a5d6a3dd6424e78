package dev.unstuck.diagram.canvas;

import dev.unstuck.edit.picture.Role;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;

/**
 * The system's typeface, for text of any size. Text is drawn large and scaled down, by a factor that gives it the widths
 * that layouts reckon with, whatever the typeface and the screen's resolution.
 */
public final class Fonts {

    private static final int POINTS = 36;
    private static final String SAMPLE = "The quick brown fox [x >= 10] / Jumps!over(a, lazy_dog)";

    private final Font plain;
    private final Font bold;

    /** The fonts last as long as {@code owner}. */
    public Fonts(Control owner) {
        String face = owner.getDisplay().getSystemFont().getFontData()[0].getName();
        ResourceManager resources = JFaceResources.managerFor(owner);
        plain = resources.create(FontDescriptor.createFrom(face, POINTS, SWT.NORMAL));
        bold = resources.create(FontDescriptor.createFrom(face, POINTS, SWT.BOLD));
    }

    Font of(Role role) {
        return role.bold() ? bold : plain;
    }

    /** The factor for text of size one. */
    double scale(GC gc) {
        gc.setFont(plain);
        return Role.PLAIN.width(SAMPLE) / Role.PLAIN.size() / gc.stringExtent(SAMPLE).x;
    }
}
