package dev.unstuck.ui.widget;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;

/** Lets the user pick one of several things, the likeliest first. It asks nothing if there is only one. */
public final class Picker {

    private static final int COLUMNS = 90;
    private static final int ROWS = 8;

    private Picker() {}

    public static <T> Optional<T> pick(Shell shell, String title, List<T> things, Function<T, String> label) {
        if (things.size() < 2) {
            return things.stream().findFirst();
        }
        ListDialog dialog = new ListDialog(shell);
        dialog.setTitle(title);
        dialog.setMessage("Choose one:");
        dialog.setHelpAvailable(false);
        dialog.setWidthInChars(COLUMNS);
        dialog.setHeightInChars(ROWS);
        dialog.setContentProvider(ArrayContentProvider.getInstance());
        dialog.setLabelProvider(LabelProvider.createTextProvider(index -> label.apply(things.get((Integer) index))));
        dialog.setInput(IntStream.range(0, things.size()).boxed().toList());
        dialog.setInitialSelections(0);
        return dialog.open() == Window.OK
                ? Arrays.stream(dialog.getResult()).findFirst().map(index -> things.get((Integer) index))
                : Optional.empty();
    }
}
