package dev.unstuck.ui.widget;

import dev.unstuck.ui.Icon;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The line at the top of a view that says how things stand. */
public final class Banner {

    private final Composite row;
    private final Label icon;
    private final Label text;

    /** The parent must have a grid layout. */
    public Banner(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 5).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        icon = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        text = new Label(row, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    }

    public void show(Icon image, String message) {
        if (row.getVisible() && icon.getImage() == image.image() && message.equals(text.getData())) {
            return;
        }
        text.setData(message);
        icon.setImage(image.image());
        text.setText(LegacyActionTools.escapeMnemonics(message));
        setVisible(true);
    }

    public void hide() {
        if (!row.isDisposed()) {
            setVisible(false);
        }
    }

    private void setVisible(boolean visible) {
        row.setVisible(visible);
        ((GridData) row.getLayoutData()).exclude = !visible;
        row.getParent().layout(true, true);
    }
}
