package dev.unstuck.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Lets the user pick one of several things, and asks nothing if there is only one. */
public final class Picker {

    private Picker() {}

    public static <T> Optional<T> pick(Shell shell, String title, List<T> things, Function<T, String> label) {
        if (things.size() < 2) {
            return things.stream().findFirst();
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell, LabelProvider.createTextProvider(index -> label.apply(things.get((Integer) index))));
        dialog.setTitle(title);
        dialog.setMessage("Choose one, or type to filter:");
        dialog.setHelpAvailable(false);
        dialog.setElements(IntStream.range(0, things.size()).boxed().toArray());
        return dialog.open() == Window.OK
                ? Optional.of(things.get((Integer) dialog.getFirstResult()))
                : Optional.empty();
    }
}
