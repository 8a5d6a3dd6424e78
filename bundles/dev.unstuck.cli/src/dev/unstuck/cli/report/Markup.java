package dev.unstuck.cli.report;

import java.util.stream.Stream;

/** Keeps text as text in XML and HTML. */
final class Markup {
    private Markup() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]", "\uFFFD");
    }

    /** Fills the {@code %s} of a template with escaped texts. */
    static String fill(String template, Object... texts) {
        return template.formatted(
                Stream.of(texts).map(text -> escape(text.toString())).toArray());
    }
}
