package dev.unstuck.edit.paint;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.geometry.Outline;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.picture.Role;
import dev.unstuck.edit.picture.Row;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Function;

/** Draws a diagram as SVG. It needs no display, and the result has no ids, styles or scripts, so it can go into HTML. */
public final class Svg implements Surface {

    private static final double BASELINE = 0.35;

    private final StringBuilder text = new StringBuilder();

    private Svg() {}

    /** One {@code svg} element, with no XML declaration. */
    public static String of(Painter painter, String title) {
        Box box = painter.bounds();
        Svg svg = new Svg();
        svg.text
                .append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"")
                .append(attribute("width", box.width()))
                .append(attribute("height", box.height()))
                .append(" viewBox=\"")
                .append(pair(box.corner()))
                .append(' ')
                .append(pair(new Point(box.width(), box.height())))
                .append(
                        "\" font-family=\"'DejaVu Sans', Verdana, sans-serif\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n")
                .append("<title>")
                .append(escape(title))
                .append("</title>\n");
        svg.fill(
                Outline.polygon(box.at(0, 0), box.at(1, 0), box.at(1, 1), box.at(0, 1)),
                painter.theme().colour(Theme.Use.BACKGROUND));
        painter.paint(svg);
        return svg.text.append("</svg>\n").toString();
    }

    @Override
    public void fill(Outline outline, Colour colour) {
        text.append(path(outline)).append(paint("fill", colour)).append("/>\n");
    }

    @Override
    public void stroke(Outline outline, Colour colour, double width, boolean dashed) {
        text.append(path(outline))
                .append(" fill=\"none\"")
                .append(paint("stroke", colour))
                .append(attribute("stroke-width", width))
                .append(dashed ? " stroke-dasharray=\"5 4\"/>\n" : "/>\n");
    }

    @Override
    public void write(Row row, Point at, Anchor anchor, Function<Role, Colour> colours) {
        int size = row.runs().get(0).role().size();
        text.append("<text xml:space=\"preserve\"")
                .append(attribute("x", at.x()))
                .append(attribute("y", at.y() + size * BASELINE))
                .append(attribute("font-size", size))
                .append(anchor == Anchor.MIDDLE ? " text-anchor=\"middle\">" : ">");
        for (Row.Run run : row.runs()) {
            text.append("<tspan")
                    .append(paint("fill", colours.apply(run.role())))
                    .append(run.role().bold() ? " font-weight=\"bold\">" : ">")
                    .append(escape(run.text()))
                    .append("</tspan>");
        }
        text.append("</text>\n");
    }

    @Override
    public void explain(Box box, String explanation) {
        text.append(path(Outline.rounded(box, 0)))
                .append(" fill-opacity=\"0\"><title>")
                .append(escape(explanation))
                .append("</title></path>\n");
    }

    private static String path(Outline outline) {
        StringBuilder data = new StringBuilder("<path d=\"M").append(pair(outline.start()));
        Point last = outline.start();
        for (Outline.Segment segment : outline.segments()) {
            if (!segment.end().equals(last)) {
                data.append(segment.straight() ? "L" : "Q" + pair(segment.control()) + " ")
                        .append(pair(segment.end()));
            }
            last = segment.end();
        }
        return data.append(outline.closed() ? "Z\"" : "\"").toString();
    }

    private static String paint(String name, Colour colour) {
        return String.format(Locale.ROOT, " %s=\"#%06x\"", name, colour.rgb())
                + (colour.opacity() < 1 ? attribute(name + "-opacity", colour.opacity()) : "");
    }

    private static String attribute(String name, double value) {
        return " " + name + "=\"" + number(value) + "\"";
    }

    private static String pair(Point point) {
        return number(point.x()) + " " + number(point.y());
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Leaves only ASCII, so the result is right in any encoding. What XML cannot hold becomes U+FFFD. */
    private static String escape(String plain) {
        StringBuilder escaped = new StringBuilder();
        plain.codePoints().forEach(c -> {
            if (c >= ' ' && c <= '~' && "<>&\"'".indexOf(c) < 0) {
                escaped.append((char) c);
            } else {
                boolean legal =
                        c == '\n' || c == '\t' || c >= ' ' && c < 0xD800 || c >= 0xE000 && c < 0xFFFE || c > 0xFFFF;
                escaped.append("&#").append(legal ? c : 0xFFFD).append(';');
            }
        });
        return escaped.toString();
    }
}
