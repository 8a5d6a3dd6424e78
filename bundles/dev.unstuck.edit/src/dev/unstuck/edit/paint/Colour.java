package dev.unstuck.edit.paint;

/** A colour as 0xRRGGBB, with an opacity from 0 to 1. */
public record Colour(int rgb, double opacity) {

    public static Colour of(int rgb) {
        return new Colour(rgb, 1);
    }

    public Colour faded(double factor) {
        return new Colour(rgb, opacity * factor);
    }

    public int red() {
        return rgb >> 16 & 0xFF;
    }

    public int green() {
        return rgb >> 8 & 0xFF;
    }

    public int blue() {
        return rgb & 0xFF;
    }

    /** The opaque colour that a share of {@code tint} over this one gives. */
    public Colour tinted(Colour tint, double share) {
        return of(mix(red(), tint.red(), share) << 16
                | mix(green(), tint.green(), share) << 8
                | mix(blue(), tint.blue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
