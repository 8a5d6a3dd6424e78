package dev.unstuck.edit.layout;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads and writes the text of a layout file. */
public final class LayoutFormat {

    private static final String MAGIC = "unstuck-layout";
    private static final int VERSION = 1;
    private static final String POINT = "-?\\d{1,7},-?\\d{1,7}";
    private static final Pattern HEADER = Pattern.compile(MAGIC + " (\\d{1,6})");
    private static final Pattern DIAGRAM = Pattern.compile("diagram (\\S+)");
    private static final Pattern NODE = Pattern.compile("node (\\S+) at (" + POINT + ")(?: size (\\d{1,7},\\d{1,7}))?");
    private static final Pattern LINK = Pattern.compile(
            "link (\\S+) from (\\S+) to (\\S+)(?: label (\\d{1,3})% (" + POINT + "))?(?: via((?: " + POINT + ")++))?");

    /** A layout file that this release cannot read; the message names the line and the cause. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        UnreadableException(int line, String cause) {
            super("line " + line + ": " + cause);
        }
    }

    private LayoutFormat() {}

    public static String write(LayoutFile file) {
        StringBuilder text = new StringBuilder(MAGIC + " " + VERSION + "\n");
        new TreeMap<>(file.sections()).forEach((name, absolute) -> {
            Layout layout = absolute.renamed(
                    key -> escape(key.startsWith(name + "::") ? key.substring(name.length() + 2) : key));
            text.append("\ndiagram ").append(escape(name)).append('\n');
            new TreeMap<>(layout.places())
                    .forEach((key, box) -> text.append(line(key, box)).append('\n'));
            new TreeMap<>(layout.routes())
                    .forEach((key, route) -> text.append(line(key, route)).append('\n'));
        });
        return text.toString();
    }

    private static String line(String key, Box box) {
        Point size = new Point(box.width(), box.height());
        return "node " + key + " at " + text(box.corner()) + (size.equals(Point.ORIGIN) ? "" : " size " + text(size));
    }

    private static String line(String key, Route route) {
        String via = route.points().stream().map(LayoutFormat::text).collect(Collectors.joining(" "));
        return "link " + key + " from " + route.from() + " to " + route.to()
                + route.label()
                        .map(spot -> " label " + spot.percent() + "% " + text(spot.offset()))
                        .orElse("")
                + (via.isEmpty() ? "" : " via " + via);
    }

    private static String text(Point point) {
        return Math.round(point.x()) + "," + Math.round(point.y());
    }

    private static String escape(String key) {
        return key.replace("%", "%25").replace(" ", "%20");
    }

    private static String unescape(String word) {
        return word.replace("%20", " ").replace("%25", "%");
    }

    public static LayoutFile read(String text) throws UnreadableException {
        List<String> lines = text.replace("\uFEFF", "")
                .lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .toList();
        Matcher header = HEADER.matcher(lines.isEmpty() ? "" : lines.get(0));
        if (!header.matches()) {
            throw new UnreadableException(1, "a layout file starts with '" + MAGIC + " " + VERSION + "'");
        }
        if (Integer.parseInt(header.group(1)) > VERSION) {
            throw new UnreadableException(1, "version " + header.group(1) + " needs a newer release of Unstuck");
        }
        List<Section> sections = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            Matcher diagram = DIAGRAM.matcher(lines.get(i));
            if (diagram.matches()) {
                sections.add(new Section(unescape(diagram.group(1)), new HashMap<>(), new HashMap<>()));
            } else if (!lines.get(i).isEmpty()
                    && (sections.isEmpty() || !sections.get(sections.size() - 1).read(lines.get(i)))) {
                throw new UnreadableException(i + 1, "this is not a well-formed diagram, node or link line");
            }
        }
        return new LayoutFile(sections.stream()
                .collect(Collectors.toMap(
                        Section::name, section -> new Layout(section.places, section.routes), Layout::with)));
    }

    /** The lines of one diagram that have been read so far. */
    private record Section(String name, Map<String, Box> places, Map<String, Route> routes) {

        boolean read(String line) {
            Matcher node = NODE.matcher(line);
            if (node.matches()) {
                Point size = node.group(3) == null ? Point.ORIGIN : point(node.group(3));
                places.put(key(node.group(1)), Box.between(Point.ORIGIN, size).movedTo(point(node.group(2))));
                return true;
            }
            Matcher link = LINK.matcher(line);
            if (!link.matches()) {
                return false;
            }
            List<Point> via = link.group(6) == null
                    ? List.of()
                    : Arrays.stream(link.group(6).strip().split(" "))
                            .map(Section::point)
                            .toList();
            routes.put(
                    key(link.group(1)),
                    new Route(
                            key(link.group(2)),
                            key(link.group(3)),
                            via,
                            Optional.ofNullable(link.group(4))
                                    .map(percent ->
                                            new Route.LabelSpot(Integer.parseInt(percent), point(link.group(5))))));
            return true;
        }

        private String key(String word) {
            return name + "::" + unescape(word);
        }

        private static Point point(String text) {
            String[] parts = text.split(",");
            return new Point(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
        }
    }
}
