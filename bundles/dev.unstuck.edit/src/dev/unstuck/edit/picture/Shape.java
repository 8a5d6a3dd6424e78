package dev.unstuck.edit.picture;

import dev.unstuck.edit.geometry.Box;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A node of a machine, or a part or boundary event of a controller or module.
 *
 * @param parent the key of the enclosing state or component
 * @param lines a state's actions, or a part's events
 * @param opens the qualified name of the component that a part stands for
 * @param starts whether this is an ordinary state that is also the initial one, as in the paper's notation
 */
public record Shape(
        String key,
        String name,
        String parent,
        ShapeKind kind,
        List<Line> lines,
        Optional<String> opens,
        boolean starts,
        Span span)
        implements Element {

    /** The padding between a box's border and its text. */
    public static final int PADDING = 10;

    @Override
    public String label() {
        return lines.stream().map(Line::label).collect(Collectors.joining("\n"));
    }

    public boolean isInitial() {
        return starts || kind == ShapeKind.INITIAL;
    }

    /** The small text over a part's name. */
    public Row caption() {
        String target = opens.map(opened -> opened.substring(opened.lastIndexOf(':') + 1))
                .orElse(name);
        String what = kind.title().toLowerCase(Locale.ROOT);
        return Row.of(target.equals(name) ? what : what + " " + target, Role.CAPTION);
    }

    public Row heading() {
        return Row.of(name, kind == ShapeKind.PORT ? Role.PLAIN : Role.NAME);
    }

    /** The height of the compartment that holds the name. */
    public double headHeight() {
        return kind.isPart() ? 44 : 30;
    }

    /** The distance from the top to the line with the given index. */
    public double lineTop(int index) {
        return headHeight()
                + 6
                + lines.stream().limit(index).mapToDouble(this::heightOf).sum();
    }

    public double heightOf(Line line) {
        return line.text().height() + (kind.isPart() ? 10 : 0);
    }

    /** The distance from the top to the middle of the named event's line, if there is one. */
    public OptionalDouble portOffset(String event) {
        return IntStream.range(0, lines.size())
                .filter(i -> !event.isEmpty() && lines.get(i).name().equals(event))
                .mapToDouble(i -> lineTop(i) + heightOf(lines.get(i)) / 2)
                .findFirst();
    }

    /** The distance from the top to the area where a state's children are. */
    public double contentTop() {
        return lines.isEmpty() ? headHeight() : lineTop(lines.size()) + 6;
    }

    /** The least size that shows all of the text. */
    public Box leastSize() {
        if (kind.isDot()) {
            int diameter = kind == ShapeKind.INITIAL || kind == ShapeKind.JUNCTION ? 18 : 24;
            return new Box(0, 0, diameter, diameter);
        }
        double text = lines.stream()
                .mapToDouble(line -> line.text().width())
                .reduce(heading().width() + 8, Math::max);
        double width = 2 * Math.ceil(Math.max(text, kind.isPart() ? caption().width() : 0) / 2 + PADDING);
        return kind == ShapeKind.PORT
                ? new Box(0, 0, width, 24)
                : new Box(0, 0, Math.max(96, width), Math.max(40, contentTop()));
    }
}
