package dev.unstuck.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.edit.geometry.Point;
import dev.unstuck.ui.tests.fixture.Workbench;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/** Sends events through the X server with xdotool, so they take the way that a user's do. Nothing depends on timing. */
final class RealHands implements Hands {

    private static final Map<Integer, String> KEY_NAMES =
            Map.of((int) SWT.CR, "Return", SWT.F2, "F2", (int) SWT.ESC, "Escape");

    private final Display display = Display.getCurrent();

    @Override
    public void moveTo(Control control, Point pixel) {
        int x = (int) pixel.x();
        int y = (int) pixel.y();
        // The window may still be settling, so the pointer is sent again until the control sees it where it should be.
        AtomicInteger attempts = new AtomicInteger();
        await(SWT.MouseMove, event -> event.widget == control && event.x == x && event.y == y, () -> {
            var screen = control.toDisplay(x, y);
            xdotool(
                    "mousemove",
                    String.valueOf(screen.x + 1 - attempts.incrementAndGet() % 2),
                    String.valueOf(screen.y));
        });
    }

    @Override
    public void button(boolean down) {
        awaitOnce(down ? SWT.MouseDown : SWT.MouseUp, event -> true, down ? "mousedown" : "mouseup", "1");
    }

    @Override
    public void press(int key) {
        int code = key & SWT.KEY_MASK;
        String name =
                ((key & SWT.CTRL) == 0 ? "" : "ctrl+") + KEY_NAMES.getOrDefault(code, String.valueOf((char) code));
        Workbench.waitUntil("the window has the focus", () -> display.getFocusControl() != null);
        awaitOnce(SWT.KeyUp, event -> event.keyCode == code, "key", "--delay", "0", name);
    }

    @Override
    public void type(Text field, String text) {
        Workbench.waitUntil("the field has the focus", field::isFocusControl);
        xdotool("type", "--delay", "0", "--", text);
        Workbench.waitUntil("'" + text + "' is typed", () -> field.getText().endsWith(text));
    }

    private void awaitOnce(int type, Predicate<Event> expected, String... arguments) {
        AtomicBoolean sent = new AtomicBoolean();
        await(type, expected, () -> {
            if (!sent.getAndSet(true)) {
                xdotool(arguments);
            }
        });
    }

    private void await(int type, Predicate<Event> expected, Runnable prompt) {
        AtomicBoolean seen = new AtomicBoolean();
        Listener watch = event -> seen.compareAndSet(false, expected.test(event));
        display.addFilter(type, watch);
        try {
            Workbench.waitUntil("an event of type " + type + " arrives", () -> {
                if (!seen.get()) {
                    prompt.run();
                }
                return seen.get();
            });
        } finally {
            display.removeFilter(type, watch);
        }
    }

    private static void xdotool(String... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertEquals(0, process.onExit().join().exitValue(), output);
        } catch (IOException e) {
            throw new UncheckedIOException("This test needs xdotool", e);
        }
    }
}
