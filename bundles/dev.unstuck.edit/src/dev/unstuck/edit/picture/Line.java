package dev.unstuck.edit.picture;

/**
 * A line in a box: a declaration, an action of a state, or an event of a part.
 *
 * @param more what there is to know beyond the label, such as the members of an interface; may be empty
 */
public record Line(String key, String name, String label, Paragraph text, String more, Span span) implements Element {}
