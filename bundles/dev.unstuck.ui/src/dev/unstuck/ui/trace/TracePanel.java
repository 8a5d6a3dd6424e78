package dev.unstuck.ui.trace;

import dev.unstuck.ui.Icon;
import dev.unstuck.ui.Places;
import dev.unstuck.ui.playback.Frame;
import dev.unstuck.ui.widget.Details;
import dev.unstuck.ui.widget.Prose;
import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;

/** A trace as a table or a chart, beside the details of its current step. */
public final class TracePanel {

    private final IWorkbenchPage page;
    private final SashForm sash;
    private final Composite pages;
    private final StackLayout stack = new StackLayout();
    private final StepTable table;
    private final SequenceChart chart;
    private final Details details;
    private final Action chartToggle = Icon.CHART.toggle("Show as a Sequence Chart", false, on -> turnPage());
    private final Action foldToggle = Icon.FOLD.toggle("Fold Repeated Steps", true, on -> refold());
    private Frame frame;
    private List<Row> rows = List.of();

    /** The panel tells {@code select} which step the user picks, and shows it only when it is told to. */
    public TracePanel(Composite parent, IWorkbenchPage page, IntConsumer select) {
        this.page = page;
        sash = new SashForm(parent, SWT.HORIZONTAL);
        pages = new Composite(sash, SWT.NONE);
        pages.setLayout(stack);
        table = new StepTable(new Composite(pages, SWT.NONE), select, this::openRow);
        chart = new SequenceChart(new Composite(pages, SWT.NONE), select, this::openRow);
        details = new Details(sash);
        sash.setWeights(60, 40);
        turnPage();
    }

    public Control control() {
        return sash;
    }

    public void contributeTo(IContributionManager toolbar) {
        toolbar.add(chartToggle);
        toolbar.add(foldToggle);
    }

    /** Shows a frame, with more to say before its details. */
    public void show(Frame next, Prose lead) {
        Frame previous = frame;
        frame = next;
        if (previous == null || !previous.component().equals(next.component())) {
            chartToggle.setChecked(Steps.isComposed(next.trace()));
            turnPage();
        }
        if (previous == null || previous.trace() != next.trace()) {
            refold();
        }
        table.select(next.step());
        chart.select(next.step());
        StepDetails.write(lead, next, origin -> Places.open(page, origin.range()));
        details.show(lead);
    }

    /** Brings the current step's element into sight, unless the model has moved on. */
    public void showSource() {
        if (!frame.stale()) {
            Steps.source(frame.entry()).ifPresent(origin -> Places.show(page, origin.range()));
        }
    }

    private void openRow() {
        if (frame != null && rows.get(Row.indexOf(rows, frame.step())).isFold()) {
            foldToggle.setChecked(false);
            refold();
        } else if (frame != null) {
            Steps.source(frame.entry()).ifPresent(origin -> Places.open(page, origin.range()));
        }
    }

    private void turnPage() {
        stack.topControl = pages.getChildren()[chartToggle.isChecked() ? 1 : 0];
        pages.layout();
    }

    private void refold() {
        if (frame != null) {
            rows = foldToggle.isChecked() ? Row.folded(frame.trace()) : Row.unfolded(frame.trace());
            table.show(frame.trace(), rows);
            chart.show(frame.trace(), rows);
            table.select(frame.step());
            chart.select(frame.step());
        }
    }
}
