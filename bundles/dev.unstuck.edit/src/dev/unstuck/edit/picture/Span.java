package dev.unstuck.edit.picture;

/** Where an element stands in its file's text. */
public record Span(int offset, int length) {

    public boolean contains(int position) {
        return position >= offset && position < offset + length;
    }
}
