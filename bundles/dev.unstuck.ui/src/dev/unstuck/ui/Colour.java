package dev.unstuck.ui;

import java.util.Locale;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The colours of the current theme, which users can change under Colors and Fonts. */
public enum Colour {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    TYPE,
    ACCENT,
    CHANGED,
    FAULT,
    MUTED;

    public Color get() {
        return PlatformUI.getWorkbench()
                .getThemeManager()
                .getCurrentTheme()
                .getColorRegistry()
                .get(Ids.PLUGIN + "." + name().toLowerCase(Locale.ROOT));
    }
}
