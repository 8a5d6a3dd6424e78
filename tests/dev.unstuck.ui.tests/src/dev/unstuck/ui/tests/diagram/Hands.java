package dev.unstuck.ui.tests.diagram;

import dev.unstuck.edit.geometry.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** A mouse and a keyboard. Each call returns once the control has had the events. */
interface Hands {

    void moveTo(Control control, Point pixel);

    void button(boolean down);

    /** Presses a key, given as SWT encodes an accelerator. */
    void press(int key);

    /** Types over what is selected in a text field. */
    void type(Text field, String text);
}
