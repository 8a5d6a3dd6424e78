package dev.unstuck.edit.picture;

/** Something on a diagram that can be selected. */
public sealed interface Element permits Shape, Link, Line {

    /** What names the element in operations, layouts and traces: its qualified name, where it has one. */
    String key();

    /** Its simple name, or nothing. */
    String name();

    /** The text that editing it in place starts from. */
    String label();

    Span span();
}
