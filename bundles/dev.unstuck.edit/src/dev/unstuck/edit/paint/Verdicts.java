package dev.unstuck.edit.paint;

import dev.unstuck.edit.picture.Element;
import dev.unstuck.edit.picture.Link;
import dev.unstuck.edit.picture.Picture;
import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.verify.api.Finding;
import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Verdict;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the verifier's results and traces into highlights. */
public final class Verdicts {

    private Verdicts() {}

    /** The component's own verdict on deadlock, and what any result, of an enclosing component too, finds on its elements. */
    public static Map<String, Mark> marks(Picture picture, List<Result> results) {
        Map<String, Mark> marks = new HashMap<>();
        for (Result result : results) {
            boolean own = result.task().component().equals(picture.key());
            boolean deadlock =
                    !result.task().isClaim() && result.task().property().equals(Property.DEADLOCK_FREE.id());
            if (own && deadlock) {
                marks.merge(picture.key(), verdict(result), Mark::and);
            }
            for (Finding finding : result.findings()) {
                boolean error = finding.verdict() == Verdict.VIOLATED
                        && !result.task().property().equals(Property.REACHABLE.id());
                Mark mark = new Mark(
                        error ? Mark.Level.ERROR : Mark.Level.WARNING,
                        result.task().property(),
                        own ? finding.message() : "In " + result.task().component() + ": " + finding.message());
                picture.find(finding.origin().element())
                        .or(() -> own ? part(picture, finding.origin().instance()) : Optional.empty())
                        .ifPresent(element -> marks.merge(element.key(), mark, Mark::and));
            }
        }
        return marks;
    }

    private static Mark verdict(Result result) {
        String reason = Stream.concat(
                        Stream.of(result.reason(), result.method().isEmpty() ? "" : "Method: " + result.method()),
                        result.notes().stream())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        return switch (result.verdict()) {
            case PROVED -> new Mark(Mark.Level.PROVED, "Deadlock-free", reason);
            case VIOLATED -> new Mark(Mark.Level.ERROR, "Can deadlock", reason);
            case UNKNOWN -> new Mark(Mark.Level.WARNING, "Not proved", reason);
            case UNSUPPORTED -> new Mark(Mark.Level.WARNING, "Unsupported", reason);
        };
    }

    /** What one step of a trace of {@code component} shows on a picture; nothing if the picture takes no part in it. */
    public static Highlights step(Picture picture, String component, Trace trace, int step) {
        Trace.Entry entry = trace.entries().get(step);
        boolean last = step == trace.entries().size() - 1;
        List<Trace.Blocked> blocked = last ? trace.blocked() : List.of();
        Set<String> active = new HashSet<>(shown(picture, entry.active()));
        Set<String> taken = new HashSet<>(shown(
                picture,
                entry.origins().stream()
                        .filter(origin -> origin.kind() == Origin.Kind.TRANSITION)
                        .toList()));
        if (picture.kind().isComposition()) {
            Stream<String> instances = blocked.isEmpty()
                    ? entry.origins().stream().map(Origin::instance)
                    : blocked.stream().map(each -> each.at().instance());
            instances.forEach(instance -> part(picture, instance).ifPresent(part -> active.add(part.key())));
            picture.links().stream()
                    .filter(link -> carries(picture, link, entry))
                    .forEach(link -> taken.add(link.key()));
        }
        if (active.isEmpty() && taken.isEmpty() && !picture.key().equals(component)) {
            return Highlights.NONE;
        }
        Map<String, String> why = new HashMap<>();
        blocked.forEach(each -> picture.find(each.origin().element())
                .or(() -> part(picture, each.at().instance()))
                .ifPresent(element -> why.merge(
                        element.key(),
                        each.filledIn().isEmpty() || picture.kind().isComposition()
                                ? each.reason()
                                : "false: " + each.filledIn(),
                        (a, b) -> a.contains(b) ? a : a + " " + b)));
        String caption =
                step == 0 ? "Start" : "Step " + step + " of " + (trace.entries().size() - 1) + ": " + entry.event();
        return new Highlights(Map.of(), active, taken, why, !blocked.isEmpty(), caption, readings(trace, entry));
    }

    private static List<Highlights.Reading> readings(Trace trace, Trace.Entry entry) {
        return Stream.of(entry.values(), entry.picks(), trace.constants())
                .flatMap(values -> values.entrySet().stream())
                .map(value -> new Highlights.Reading(
                        value.getKey(), value.getValue(), entry.changed().contains(value.getKey())))
                .toList();
    }

    private static List<String> shown(Picture picture, List<Origin> origins) {
        return origins.stream()
                .map(Origin::element)
                .filter(key -> picture.find(key).isPresent())
                .toList();
    }

    /** The part of a composition that a running machine is, or is in. */
    private static Optional<Element> part(Picture picture, String instance) {
        List<String> path = List.of(instance.split("::"));
        return picture.shapes().stream()
                .filter(shape -> shape.kind().isPart() && path.contains(shape.name()))
                .map(Element.class::cast)
                .findFirst();
    }

    private static boolean carries(Picture picture, Link link, Trace.Entry entry) {
        String event = entry.event().split("[?!.(]", 2)[0].strip();
        return Stream.of(link.from(), link.to())
                        .anyMatch(end -> event.equals(end.event()) || event.endsWith("::" + end.event()))
                && (joins(picture, link.from(), link.to(), entry)
                        || link.style().twoWay() && joins(picture, link.to(), link.from(), entry));
    }

    private static boolean joins(Picture picture, Link.End from, Link.End to, Trace.Entry entry) {
        Optional<String> sender = part(picture, entry.sender()).map(Element::key);
        Optional<String> receiver = part(picture, entry.receiver()).map(Element::key);
        return (sender.isPresent() || receiver.isPresent())
                && sender.map(from.shape()::equals).orElse(true)
                && receiver.map(to.shape()::equals).orElse(true);
    }
}
