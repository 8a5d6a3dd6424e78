package dev.unstuck.edit.paint;

/**
 * A verdict or a problem, painted on an element or on the component as a whole.
 *
 * @param title a few words, such as "can deadlock"
 * @param reason the explanation that hovering shows
 */
public record Mark(Level level, String title, String reason) {

    /** How much a mark matters, least first. */
    public enum Level {
        PROVED,
        STALE,
        WARNING,
        ERROR
    }

    /** Both marks as one: the graver one's level and title, and both reasons. */
    public Mark and(Mark other) {
        Mark graver = other.level.compareTo(level) > 0 ? other : this;
        return new Mark(
                graver.level, graver.title, reason.contains(other.reason) ? reason : reason + "\n" + other.reason);
    }
}
