package dev.unstuck.cli.lsp;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceFiles;
import dev.unstuck.language.project.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.util.CancelIndicator;

/**
 * Xtext keeps the open documents. This builds from them: a change loads the file's whole project again, with open
 * documents in place of their files.
 */
final class Workspace extends WorkspaceManager {
    private final Verdicts verdicts;
    private final Map<Path, Project> projects = new ConcurrentHashMap<>();
    private final Set<Path> changed = ConcurrentHashMap.newKeySet();

    Workspace(Verdicts verdicts) {
        this.verdicts = verdicts;
    }

    /** Empty for a document that is not a model in the file system. */
    private static Optional<Path> path(URI uri) {
        return Optional.ofNullable(uri.isFile() ? uri.toFileString() : null)
                .filter(name -> SourceText.notationOf(name).isPresent())
                .map(name -> Path.of(name).toAbsolutePath().normalize());
    }

    Optional<SourceFile> file(URI uri) {
        return path(uri).flatMap(path -> project(SourceFiles.projectRoot(path)).file(path.toString()));
    }

    Verdicts verdicts() {
        return verdicts;
    }

    @Override
    public Buildable didChangeFiles(List<URI> dirty, List<URI> deleted) {
        for (Path path : Stream.concat(dirty.stream(), deleted.stream())
                .flatMap(uri -> path(uri).stream())
                .toList()) {
            changed.add(SourceFiles.projectRoot(path));
            projects.keySet().stream().filter(path::startsWith).forEach(changed::add);
        }
        changed.forEach(verdicts::cancel);
        projects.keySet().removeAll(changed);
        // A newer change may cancel this build, and then does its work too
        return cancellation -> {
            for (Path root : List.copyOf(changed)) {
                build(root);
                changed.remove(root);
            }
            return List.of();
        };
    }

    private void build(Path root) {
        Set<String> open = openTexts().keySet().stream()
                .filter(path -> SourceFiles.projectRoot(path).equals(root))
                .map(Path::toString)
                .collect(Collectors.toSet());
        if (open.isEmpty()) {
            verdicts.forget(root);
        } else {
            verdicts.refresh(root, project(root), open);
        }
    }

    private Project project(Path root) {
        return projects.computeIfAbsent(root, this::load);
    }

    private Project load(Path root) {
        Map<Path, SourceText> texts = new TreeMap<>();
        openTexts().forEach((path, text) -> {
            if (path.startsWith(root)) {
                texts.put(path, new SourceText(path.toString(), text));
            }
        });
        try {
            for (Path path : Files.isDirectory(root) ? SourceFiles.under(root) : List.<Path>of()) {
                if (!texts.containsKey(path)) {
                    texts.put(path, SourceFiles.readMember(path));
                }
            }
        } catch (IOException e) {
            verdicts.complain(e.getMessage());
        }
        return Project.load(List.copyOf(texts.values()));
    }

    private Map<Path, String> openTexts() {
        Map<Path, String> texts = new HashMap<>();
        getOpenDocuments()
                .forEach((uri, document) -> path(uri).ifPresent(path -> texts.put(path, document.getContents())));
        return texts;
    }

    @Override
    protected boolean exists(URI uri) {
        return path(uri).filter(Files::exists).isPresent();
    }

    /** Projects are found from each file, so the client's folders do not matter. */
    @Override
    protected void refreshWorkspaceConfig(CancelIndicator cancellation) {
        projects.clear();
    }
}
