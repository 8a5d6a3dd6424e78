package dev.unstuck.z3;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.function.Function;

/** Z3's native libraries for the running system, unpacked into the user's cache on first use. */
public final class NativeLibraries {
    /** Names the cache's folder, so it must change with the z3-turnkey version in this bundle's POM. */
    private static final String VERSION = "4.14.1";

    /** Written last: the names of the files to load, in order. */
    private static final String LOAD_ORDER = "load-order.txt";

    private final Host host = Host.current();
    private final String root;
    private final Function<String, InputStream> resources;

    private NativeLibraries(String root, Function<String, InputStream> resources) {
        this.root = root;
        this.resources = resources;
    }

    /** Loads the libraries that {@code resources} holds under {@code root}. */
    public static void load(String root, Function<String, InputStream> resources) {
        NativeLibraries libraries = new NativeLibraries(root, resources);
        try {
            libraries.loadCached();
        } catch (IOException | InvalidPathException | UnsatisfiedLinkError cacheUnusable) {
            libraries.loadTemporary();
        }
    }

    private void loadCached() throws IOException {
        Path cache = host.userCache().resolve("unstuck");
        Path folder = cache.resolve(String.join("-", "z3", VERSION, host.system(), host.processor()));
        if (!Files.exists(folder.resolve(LOAD_ORDER))) {
            unpack(Files.createDirectories(folder));
        }
        loadFrom(folder);
    }

    private void loadTemporary() {
        try {
            Path folder = Files.createTempDirectory("unstuck-z3");
            folder.toFile().deleteOnExit();
            unpack(folder).forEach(file -> file.toFile().deleteOnExit());
            loadFrom(folder);
        } catch (IOException failure) {
            throw new UnsatisfiedLinkError("Z3 cannot be unpacked: " + failure.getMessage());
        }
    }

    private static void loadFrom(Path folder) throws IOException {
        for (String name : Files.readAllLines(folder.resolve(LOAD_ORDER))) {
            System.load(folder.resolve(name).toAbsolutePath().toString());
        }
    }

    private List<Path> unpack(Path folder) throws IOException {
        Properties contents = new Properties();
        try (InputStream description = open("turnkey.xml")) {
            contents.loadFromXML(description);
        }
        List<Path> files = new ArrayList<>();
        for (String name : list(contents, "bundled-libraries")) {
            try (InputStream library = open(name)) {
                files.add(publish(folder.resolve(name), library.readAllBytes()));
            }
        }
        byte[] order = String.join("\n", list(contents, "load-commands")).getBytes();
        files.add(publish(folder.resolve(LOAD_ORDER), order));
        return files;
    }

    /** Another process may be unpacking or loading the same file, so it appears whole or not at all. */
    private static Path publish(Path file, byte[] bytes) throws IOException {
        Path partial = Files.createTempFile(file.getParent(), "partial", null);
        try {
            return Files.move(Files.write(partial, bytes), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private InputStream open(String name) throws IOException {
        InputStream stream = resources.apply(String.join("/", "", root, host.system(), host.processor(), name));
        if (stream == null) {
            throw new IOException("this build has no library for " + host.system() + " on " + host.processor());
        }
        return stream;
    }

    private static List<String> list(Properties contents, String key) {
        List<String> values = new ArrayList<>();
        while (contents.containsKey(key + "." + values.size())) {
            values.add(contents.getProperty(key + "." + values.size()));
        }
        return values;
    }
}
