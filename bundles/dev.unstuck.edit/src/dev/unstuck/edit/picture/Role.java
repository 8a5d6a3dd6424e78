package dev.unstuck.edit.picture;

/** What a piece of text is, which decides its size, weight and colour. */
public enum Role {
    TITLE(15, true),
    NAME(13, true),
    CAPTION(10, false),
    KEYWORD(12, false),
    PLAIN(12, false),
    TRIGGER(12, true),
    GUARD(12, false),
    MUTED(12, false);

    /** Advances of the printable ASCII characters in hundredths of the size, in DejaVu Sans, a wide face. */
    private static final int[] ADVANCES = {
        32, 40, 46, 84, 64, 95, 78, 27, 39, 39, 50, 84, 32, 36, 32, 34, 64, 64, 64, 64, 64, 64, 64, 64, 64, 64, 34, 34,
        84, 84, 84, 53, 100, 68, 69, 70, 77, 63, 58, 77, 75, 29, 29, 66, 56, 86, 75, 79, 60, 79, 69, 63, 61, 73, 68, 99,
        69, 61, 69, 39, 34, 39, 84, 50, 50, 61, 63, 55, 63, 62, 35, 63, 63, 28, 28, 58, 28, 97, 63, 61, 63, 63, 41, 52,
        39, 63, 59, 82, 59, 59, 52, 64, 34, 64, 84
    };

    private static final int OTHER_ADVANCE = 95;
    private static final double BOLD_FACTOR = 1.15;

    private final int size;
    private final boolean bold;

    Role(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** The font size in diagram units. */
    public int size() {
        return size;
    }

    public boolean bold() {
        return bold;
    }

    /** The room that text needs. It comes from a table, so a layout is the same on every machine and with no display. */
    public double width(String text) {
        int advance = text.codePoints()
                .map(c -> c >= ' ' && c <= '~' ? ADVANCES[c - ' '] : OTHER_ADVANCE)
                .sum();
        return advance * size * (bold ? BOLD_FACTOR : 1) / 100;
    }
}
