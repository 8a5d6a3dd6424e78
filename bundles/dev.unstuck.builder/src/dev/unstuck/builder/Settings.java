package dev.unstuck.builder;

import dev.unstuck.verify.api.Request;
import java.time.Duration;
import org.eclipse.core.runtime.Platform;

/** The user's preferences for verification. */
public final class Settings {

    /** The preference node. */
    public static final String NODE = "dev.unstuck.builder";

    public static final String VERIFY_ON_SAVE = "verifyOnSave";
    public static final String TIME_LIMIT = "timeLimitSeconds";

    private Settings() {}

    public static boolean verifyOnSave() {
        return Platform.getPreferencesService().getBoolean(NODE, VERIFY_ON_SAVE, true, null);
    }

    /** The limit for each result. */
    public static Duration timeLimit() {
        int seconds = Platform.getPreferencesService().getInt(NODE, TIME_LIMIT, 0, null);
        return seconds > 0 ? Duration.ofSeconds(seconds) : Request.DEFAULT_TIME_LIMIT;
    }
}
