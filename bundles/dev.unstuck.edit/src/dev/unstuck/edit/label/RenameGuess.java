package dev.unstuck.edit.label;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;

/** Pairs the old names in one container with the new ones, after an edit that nobody watched. Each is paired at most once. */
public final class RenameGuess {

    private final Set<String> gone;
    private final Set<String> fresh;
    private final BiPredicate<String, String> alike;
    private final Map<String, String> pairs = new LinkedHashMap<>();

    /** Only an old and a new name that are {@code alike} can be paired. */
    public RenameGuess(Set<String> gone, Set<String> fresh, BiPredicate<String, String> alike) {
        this.gone = new HashSet<>(gone);
        this.fresh = new HashSet<>(fresh);
        this.alike = alike;
    }

    /** Pairs two names if both are still free, and says whether it did. */
    public boolean suggest(String before, String after) {
        if (!gone.contains(before) || !fresh.contains(after) || !alike.test(before, after)) {
            return false;
        }
        gone.remove(before);
        fresh.remove(after);
        pairs.put(before, after);
        return true;
    }

    /** The new name for each old one. If just one of each is left over, those two are a pair too. */
    public Map<String, String> conclude() {
        if (gone.size() == 1 && fresh.size() == 1) {
            suggest(gone.iterator().next(), fresh.iterator().next());
        }
        return pairs;
    }
}
