package tools.aqua.turnkey.support;

import dev.unstuck.z3.NativeLibraries;
import java.io.InputStream;
import java.util.function.Function;

/** Stands in for the bindings' stock loader, which unpacks 35 MB on each run and leaves it behind when killed. */
public final class TurnKey {
    private TurnKey() {}

    /** Called once, by the static initialiser of {@code com.microsoft.z3.Native}. */
    public static void load(String folder, Function<String, InputStream> resources) {
        NativeLibraries.load(folder, resources);
    }
}
