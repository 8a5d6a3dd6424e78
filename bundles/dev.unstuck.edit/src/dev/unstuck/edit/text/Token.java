package dev.unstuck.edit.text;

/** A word or symbol of a file, at its place. */
public record Token(int offset, String text) {

    public int end() {
        return offset + text.length();
    }

    /** A name without the caret that lets a keyword be one. */
    public String name() {
        return text.startsWith("^") ? text.substring(1) : text;
    }

    public boolean is(String expected) {
        return text.equals(expected);
    }
}
