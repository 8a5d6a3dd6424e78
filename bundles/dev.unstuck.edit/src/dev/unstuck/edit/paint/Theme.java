package dev.unstuck.edit.paint;

import dev.unstuck.edit.picture.Role;

/** The colours of a diagram. */
public enum Theme {
    LIGHT,
    DARK;

    /** What a colour is for. */
    public enum Use {
        BACKGROUND(0xFCFCFD, 0x1E2126),
        CARD(0xFFFFFF, 0x272B32),
        HEAD(0xEAF0F9, 0x323A48),
        BORDER(0x7F8EA6, 0x707E95),
        RULE(0xD5DBE5, 0x414957),
        LINE(0x55627A, 0x9CA8BC),
        TEXT(0x1C2433, 0xE4E8EF),
        MUTED(0x667189, 0x98A2B4),
        KEYWORD(0x8340B5, 0xCB9BF2),
        GUARD(0x0B6E8A, 0x6CCBE3),
        SELECTION(0x2470EB, 0x66A3FF),
        ACTIVE(0x14934D, 0x47CF85),
        CHANGED(0xF2B10C, 0xD9A514),
        ERROR(0xD32F2F, 0xFF7070),
        WARNING(0xB86E00, 0xF0B040);

        private final Colour light;
        private final Colour dark;

        Use(int light, int dark) {
            this.light = Colour.of(light);
            this.dark = Colour.of(dark);
        }
    }

    public Colour colour(Use use) {
        return this == LIGHT ? use.light : use.dark;
    }

    public Colour text(Role role) {
        return colour(
                switch (role) {
                    case TITLE, NAME, PLAIN, TRIGGER -> Use.TEXT;
                    case CAPTION, MUTED -> Use.MUTED;
                    case KEYWORD -> Use.KEYWORD;
                    case GUARD -> Use.GUARD;
                });
    }

    public Colour colour(Mark.Level level) {
        return colour(
                switch (level) {
                    case PROVED -> Use.ACTIVE;
                    case STALE -> Use.MUTED;
                    case WARNING -> Use.WARNING;
                    case ERROR -> Use.ERROR;
                });
    }

    /** A card's colour with a hint of another. */
    public Colour wash(Colour tint) {
        return colour(Use.CARD).tinted(tint, this == LIGHT ? 0.13 : 0.22);
    }
}
