package dev.unstuck.ui.tests.diagram;

import dev.unstuck.diagram.canvas.DiagramCanvas;
import dev.unstuck.edit.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;

/** Hands events straight to the controls, which is quick and needs no focus. */
final class DirectHands implements Hands {

    private final DiagramCanvas canvas;
    private Control under;
    private Point at = Point.ORIGIN;
    private int modifiers;
    private int clicks = 1;

    DirectHands(DiagramCanvas canvas) {
        this.canvas = canvas;
    }

    /** Does something with keys held down, or as the second click of a double click. */
    void with(int heldKeys, int clickCount, Runnable action) {
        modifiers = heldKeys;
        clicks = clickCount;
        action.run();
        modifiers = 0;
        clicks = 1;
    }

    @Override
    public void moveTo(Control control, Point pixel) {
        under = control;
        at = pixel;
        mouse(SWT.MouseMove);
    }

    @Override
    public void button(boolean down) {
        mouse(down ? SWT.MouseDown : SWT.MouseUp);
    }

    void mouse(int type) {
        Event event = new Event();
        event.x = (int) at.x();
        event.y = (int) at.y();
        event.button = 1;
        event.count = clicks;
        event.stateMask = modifiers;
        under.notifyListeners(type, event);
    }

    @Override
    public void press(int key) {
        Event event = new Event();
        event.keyCode = key & SWT.KEY_MASK;
        event.character = (char) event.keyCode;
        event.stateMask = key & SWT.MODIFIER_MASK;
        event.detail = key == SWT.CR ? SWT.TRAVERSE_RETURN : SWT.TRAVERSE_ESCAPE;
        Drawing.fieldOn(canvas)
                .ifPresentOrElse(
                        field -> field.notifyListeners(SWT.Traverse, event),
                        () -> canvas.notifyListeners(SWT.KeyDown, event));
    }

    @Override
    public void type(Text field, String text) {
        field.insert(text);
    }
}
