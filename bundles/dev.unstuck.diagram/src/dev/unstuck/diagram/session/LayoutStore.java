package dev.unstuck.diagram.session;

import dev.unstuck.edit.layout.Layout;
import dev.unstuck.edit.layout.LayoutFile;
import dev.unstuck.edit.layout.LayoutFormat;
import dev.unstuck.edit.layout.StoredLayout;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;

/** The layouts of the open file, and their way to and from disk. */
public final class LayoutStore {

    private final Supplier<ModelInput> input;
    private StoredLayout saved = StoredLayout.NONE;
    private LayoutFile current = LayoutFile.EMPTY;

    LayoutStore(Supplier<ModelInput> input) {
        this.input = input;
        reload();
    }

    LayoutFile current() {
        return current;
    }

    void set(LayoutFile file) {
        current = file;
    }

    /** Why the layout file is ignored. While it is, nothing is written to it. */
    public Optional<String> problem() {
        return saved.problem();
    }

    boolean isDirty() {
        return problem().isEmpty() && !current.equals(saved.file());
    }

    void revert() {
        current = saved.file();
    }

    /** Takes over what is on disk, except for the diagrams that have unsaved changes here. */
    void reload() {
        StoredLayout disk = input.get().location().map(StoredLayout::beside).orElse(StoredLayout.NONE);
        Map<String, Layout> sections = new HashMap<>(
                disk.problem().isPresent() ? current.sections() : disk.file().sections());
        sections.keySet()
                .removeIf(name -> saved.file().sections().containsKey(name)
                        && !current.sections().containsKey(name));
        current.sections().forEach((name, layout) -> {
            if (!layout.equals(saved.file().sections().get(name))) {
                sections.put(name, layout);
            }
        });
        saved = disk;
        current = new LayoutFile(sections);
    }

    /** Writes the layouts if they changed; over an unreadable file only if {@code replace} is set. */
    void save(Collection<String> components, boolean replace) throws CoreException {
        reload();
        Optional<Path> path = input.get().location().map(StoredLayout::pathFor);
        if (path.isEmpty()) {
            saved = new StoredLayout(current, Optional.empty());
        } else if (replace || isDirty()) {
            if (!Files.exists(path.get())) {
                // The rest was borrowed from the layout files of models that are gone.
                Map<String, Layout> own = new HashMap<>(current.sections());
                own.entrySet()
                        .removeIf(entry -> !components.contains(entry.getKey())
                                && saved.file().sections().containsKey(entry.getKey()));
                current = new LayoutFile(own);
            }
            write(path.get(), LayoutFormat.write(current).getBytes(StandardCharsets.UTF_8));
            saved = new StoredLayout(current, Optional.empty());
        }
    }

    private void write(Path path, byte[] bytes) throws CoreException {
        Optional<IFile> file = input.get().layoutFile();
        if (file.isPresent()) {
            file.get().refreshLocal(IResource.DEPTH_ZERO, null);
            file.get().write(bytes, true, false, true, null);
            return;
        }
        try {
            Files.write(path, bytes);
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot write " + path, e));
        }
    }
}
