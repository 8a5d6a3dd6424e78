package dev.unstuck.edit.layout;

import dev.unstuck.language.project.SourceText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is on disk beside a model file. Reading never fails: a layout is a convenience and must not block its model.
 *
 * @param problem why the model's own layout file cannot be used; such a file must not be overwritten unasked
 */
public record StoredLayout(LayoutFile file, Optional<String> problem) {

    public static final StoredLayout NONE = new StoredLayout(LayoutFile.EMPTY, Optional.empty());

    private static final long SIZE_LIMIT = 32L << 20;

    public static Path pathFor(Path model) {
        return model.resolveSibling(model.getFileName() + LayoutFile.SUFFIX);
    }

    /**
     * Reads a model's layout file. If it has none, the model may have been renamed by another tool, so this gives
     * what the layout files in its folder hold whose models are gone.
     */
    public static StoredLayout beside(Path model) {
        Path own = pathFor(model);
        return Files.exists(own)
                ? read(own)
                : new StoredLayout(orphans(own.toAbsolutePath().getParent()), Optional.empty());
    }

    private static StoredLayout read(Path path) {
        try {
            if (Files.size(path) > SIZE_LIMIT) {
                return unusable(path, "it is larger than " + (SIZE_LIMIT >> 20) + " MiB");
            }
            return new StoredLayout(
                    LayoutFormat.read(new String(Files.readAllBytes(path), StandardCharsets.UTF_8)), Optional.empty());
        } catch (IOException e) {
            return unusable(path, "it cannot be read");
        } catch (LayoutFormat.UnreadableException e) {
            return unusable(path, e.getMessage());
        }
    }

    private static StoredLayout unusable(Path path, String cause) {
        return new StoredLayout(LayoutFile.EMPTY, Optional.of(path.getFileName() + " is ignored: " + cause + "."));
    }

    private static LayoutFile orphans(Path folder) {
        Map<String, Layout> sections = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(StoredLayout::isOrphan)
                    .sorted()
                    .forEach(path -> sections.putAll(read(path).file().sections()));
            return new LayoutFile(sections);
        } catch (IOException | UncheckedIOException e) {
            return LayoutFile.EMPTY;
        }
    }

    private static boolean isOrphan(Path path) {
        String name = path.getFileName().toString();
        String model = name.substring(0, Math.max(0, name.length() - LayoutFile.SUFFIX.length()));
        return name.endsWith(LayoutFile.SUFFIX)
                && SourceText.notationOf(model).isPresent()
                && !Files.exists(path.resolveSibling(model));
    }
}
