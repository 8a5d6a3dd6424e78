package dev.unstuck.edit.paint;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.layout.Scene;
import dev.unstuck.edit.picture.Element;
import dev.unstuck.edit.picture.Paragraph;
import dev.unstuck.edit.picture.Picture;
import dev.unstuck.edit.picture.Role;
import dev.unstuck.edit.picture.Row;
import dev.unstuck.edit.picture.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds room for what highlights add to a scene: the verdict, the values, and a callout for each false guard. */
final class Notes {

    static final double BAR_HEIGHT = 28;

    private static final double GAP = 10;
    private static final double VALUES_WIDTH = 220;
    private static final double CALLOUT_WIDTH = 240;

    private final Scene scene;
    private final Optional<Box> verdict;
    private final Optional<Values> values;
    private final List<Callout> callouts = new ArrayList<>();

    /** A note in {@code box} on the label at {@code about}. */
    record Callout(Box box, Paragraph text, Box about) {}

    /** The card of values. */
    record Values(Box box, List<Value> lines) {}

    /** One line on the card of values. */
    record Value(Box box, Paragraph text, boolean changed) {}

    Notes(Scene scene, Highlights highlights) {
        this.scene = scene;
        Box panel = scene.panel().box();
        verdict = highlights
                .mark(scene.picture().key())
                .map(mark -> new Box(panel.x(), panel.y() - GAP - BAR_HEIGHT, panel.width(), BAR_HEIGHT));
        values = highlights.caption().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        values(new Box(scene.bounds().right() + 3 * GAP, 0, VALUES_WIDTH, 0), highlights.readings()));
        new TreeMap<>(highlights.blocked())
                .forEach((key, why) -> scene.picture().find(key).ifPresent(element -> addCallout(element, why)));
    }

    private static Values values(Box column, List<Highlights.Reading> readings) {
        List<Value> lines = new ArrayList<>();
        double top = column.y();
        double y = top + BAR_HEIGHT + 5;
        for (Highlights.Reading reading : readings) {
            Paragraph text = Paragraph.wrap(
                    column.width() - 2 * Shape.PADDING,
                    new Row.Run(reading.name() + " =", Role.KEYWORD),
                    new Row.Run(reading.value(), reading.changed() ? Role.TRIGGER : Role.PLAIN));
            lines.add(new Value(new Box(column.x(), y, column.width(), text.height() + 4), text, reading.changed()));
            y += text.height() + 4;
        }
        return new Values(new Box(column.x(), top, column.width(), lines.isEmpty() ? BAR_HEIGHT : y + 5 - top), lines);
    }

    private void addCallout(Element element, String why) {
        Paragraph text = Paragraph.wrap(CALLOUT_WIDTH, why, Role.PLAIN);
        Box size = new Box(0, 0, text.width() + 14, text.height() + 8);
        Box label = scene.boxOf(element);
        List<Box> candidates = new ArrayList<>();
        for (double gap = 8; gap < 200; gap += 16) {
            double across = (label.width() + size.width()) / 2 + gap;
            double down = (label.height() + size.height()) / 2 + gap;
            Stream.of(
                            new Point(across, 0),
                            new Point(-across, 0),
                            new Point(0, down),
                            new Point(0, -down),
                            new Point(across, down),
                            new Point(-across, down),
                            new Point(across, -down),
                            new Point(-across, -down))
                    .forEach(
                            step -> candidates.add(size.centredOn(label.centre().plus(step))));
        }
        List<Box> taken = taken(element);
        Box box = candidates.stream()
                .filter(candidate -> taken.stream().noneMatch(candidate.grown(4)::overlaps))
                .min(Comparator.comparingDouble(candidate -> cost(candidate, label)))
                .orElse(candidates.get(0));
        callouts.add(new Callout(box, text, label));
    }

    /** Near is good, and hiding a link is as bad as being a good way off. */
    private double cost(Box candidate, Box label) {
        Point anchor = label.clamp(candidate.centre());
        return anchor.distance(candidate.clamp(anchor))
                + 60
                        * scene.picture().links().stream()
                                .filter(link -> scene.wire(link).curve().cuts(candidate))
                                .count();
    }

    private List<Box> taken(Element element) {
        Picture picture = scene.picture();
        List<Box> taken = new ArrayList<>(List.of(scene.panel().box()));
        values.ifPresent(card -> taken.add(card.box()));
        callouts.forEach(callout -> taken.add(callout.box()));
        picture.shapes().stream()
                .filter(shape -> shape.equals(element)
                        || !scene.box(shape).contains(scene.boxOf(element).centre()))
                .forEach(shape -> taken.add(scene.box(shape)));
        picture.links().forEach(other -> taken.add(scene.wire(other).label()));
        return taken;
    }

    Optional<Box> verdict() {
        return verdict;
    }

    Optional<Values> values() {
        return values;
    }

    List<Callout> callouts() {
        return callouts;
    }

    Box bounds() {
        return Stream.of(
                        verdict.stream(),
                        values.stream().map(Values::box),
                        callouts.stream().map(Callout::box))
                .flatMap(Function.identity())
                .reduce(scene.bounds(), Box::union);
    }
}
