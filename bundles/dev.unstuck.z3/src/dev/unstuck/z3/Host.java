package dev.unstuck.z3;

import java.nio.file.Path;
import java.util.Locale;

/** The running system, in the words that z3-turnkey uses for its folders. */
record Host(String system, String processor) {
    static Host current() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String system = name.startsWith("windows") ? "windows" : name.startsWith("mac") ? "osx" : name;
        String processor = System.getProperty("os.arch");
        return new Host(system, "x86_64".equals(processor) ? "amd64" : processor);
    }

    /** Where this system's programs keep the current user's caches. */
    Path userCache() {
        String configured = System.getenv("windows".equals(system) ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (configured != null && !configured.isBlank()) {
            return Path.of(configured);
        }
        return Path.of(System.getProperty("user.home"), "osx".equals(system) ? "Library/Caches" : ".cache");
    }
}
