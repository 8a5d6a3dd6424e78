package dev.unstuck.edit.picture;

/** A line in a box: a declaration, an action of a state, or an event of a part. */
public record Line(String key, String name, String label, Paragraph text, Span span) implements Element {}
