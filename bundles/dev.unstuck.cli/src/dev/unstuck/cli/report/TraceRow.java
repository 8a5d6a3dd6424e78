package dev.unstuck.cli.report;

import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Origin;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A step of a trace as a row of a table, which shows only what the step changed.
 *
 * @param number the step's number; empty in the row that stands for the middle of a long trace
 */
record TraceRow(String number, String event, String states, String values) {
    private static final int FIRST_SHOWN = 10;
    private static final int LAST_SHOWN = 15;
    private static final int LONGEST_UNCUT = 40;

    static List<TraceRow> of(Trace trace, boolean full) {
        int length = trace.entries().size();
        if (full || length <= LONGEST_UNCUT) {
            return rows(trace, 0, length);
        }
        List<TraceRow> rows = new ArrayList<>(rows(trace, 0, FIRST_SHOWN));
        rows.add(new TraceRow(
                "",
                "… " + Words.count(length - FIRST_SHOWN - LAST_SHOWN, "more step") + "; --full-trace shows them",
                "",
                ""));
        rows.addAll(rows(trace, length - LAST_SHOWN, length));
        return rows;
    }

    boolean isGap() {
        return number.isEmpty();
    }

    private static List<TraceRow> rows(Trace trace, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(index -> row(trace, index, index == from))
                .toList();
    }

    /** The first row, and the first after a gap, has nothing to differ from and so shows all. */
    private static TraceRow row(Trace trace, int index, boolean whole) {
        Trace.Entry entry = trace.entries().get(index);
        Set<Origin> before =
                whole ? Set.of() : new HashSet<>(trace.entries().get(index - 1).active());
        List<String> states = entry.active().stream()
                .filter(state -> !before.contains(state))
                .map(state -> Words.state(trace, state))
                .toList();
        Map<String, String> values = new LinkedHashMap<>(entry.values());
        if (!whole) {
            values.keySet().retainAll(entry.changed());
        }
        values.putAll(entry.picks());
        return new TraceRow(
                String.valueOf(index),
                event(trace, entry),
                String.join(", ", states),
                String.join(", ", Words.equations(values)));
    }

    private static String event(Trace trace, Trace.Entry entry) {
        String parties = Stream.of(entry.sender(), entry.receiver())
                .filter(party -> !party.isEmpty())
                .distinct()
                .map(party -> Trace.isBuffer(party) ? "buffer" : party)
                .collect(Collectors.joining(" → "));
        return trace.lifelines().size() > 1 && !parties.isEmpty() ? parties + ": " + entry.event() : entry.event();
    }
}
