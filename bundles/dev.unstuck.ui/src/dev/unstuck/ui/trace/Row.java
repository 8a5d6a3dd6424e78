package dev.unstuck.ui.trace;

import dev.unstuck.semantics.run.Run;
import dev.unstuck.semantics.run.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A line of a trace's table or chart: one step, or a fold of steps that repeat those before them.
 *
 * @param period the length of what is repeated; 0 for a single step
 */
public record Row(int first, int last, int period) {

    private static final int LONGEST_PERIOD = 64;
    private static final int FEWEST_FOLDED = 12;

    /** One row for each step. */
    public static List<Row> unfolded(Trace trace) {
        return IntStream.range(0, trace.entries().size()).mapToObj(Row::single).toList();
    }

    /** Of a loop that a trace takes many times, only the first and the last round get a row for each step. */
    public static List<Row> folded(Trace trace) {
        int[] steps = trace.run().firings().stream().mapToInt(Run.Firing::step).toArray();
        List<Row> rows = new ArrayList<>(List.of(single(0)));
        int at = 0;
        while (at < steps.length) {
            Row fold = longestFold(steps, at);
            int shown = fold == null ? 1 : fold.period();
            IntStream.rangeClosed(at + 1, at + shown).forEach(step -> rows.add(single(step)));
            if (fold != null) {
                rows.add(fold);
            }
            at = fold == null ? at + 1 : fold.last();
        }
        return rows;
    }

    private static Row longestFold(int[] steps, int start) {
        Row best = null;
        for (int period = 1; period <= LONGEST_PERIOD; period++) {
            int end = start + period;
            while (end < steps.length && steps[end] == steps[end - period]) {
                end++;
            }
            int hidden = ((end - start) / period - 2) * period;
            if (hidden >= Math.max(FEWEST_FOLDED, 2 * period) && (best == null || hidden > best.size())) {
                best = new Row(start + period + 1, start + period + hidden, period);
            }
        }
        return best;
    }

    /** The index of the row that holds a step. */
    public static int indexOf(List<Row> rows, int step) {
        int found = Collections.binarySearch(rows, single(step), Comparator.comparingInt(Row::first));
        return found >= 0 ? found : -found - 2;
    }

    private static Row single(int step) {
        return new Row(step, step, 0);
    }

    public boolean isFold() {
        return period > 0;
    }

    /** What a fold stands for. */
    public String caption() {
        String repeated = period == 1 ? "step " + (first - 1) : "steps " + (first - period) + "–" + (first - 1);
        return "↻ " + size() / period + " × " + repeated;
    }

    private int size() {
        return last - first + 1;
    }
}
