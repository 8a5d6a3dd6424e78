package dev.unstuck.edit.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One line of styled text. */
public record Row(List<Run> runs) {

    /** The distance between two rows. */
    public static final int HEIGHT = 16;

    /** Text in one style. */
    public record Run(String text, Role role) {}

    public static Row of(String text, Role role) {
        return new Row(List.of(new Run(text, role)));
    }

    public double width() {
        return runs.stream().mapToDouble(run -> run.role.width(run.text)).sum();
    }

    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    Row then(String text, Role role) {
        List<Run> longer = new ArrayList<>(runs);
        boolean same = !runs.isEmpty() && runs.get(runs.size() - 1).role == role;
        longer.add(new Run(same ? longer.remove(runs.size() - 1).text + text : text, role));
        return new Row(longer);
    }
}
