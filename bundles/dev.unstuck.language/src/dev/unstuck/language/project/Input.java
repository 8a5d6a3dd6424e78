package dev.unstuck.language.project;

import dev.unstuck.language.syntax.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What one path on the command line stands for. A folder is one project. A file is read alone or, if names stay
 * unresolved, with the rest of its project.
 *
 * @param reported the paths of the files whose components, claims and diagnostics are to be shown
 */
public record Input(List<SourceText> sources, Set<String> reported, Project project) {
    private static final Set<String> NEEDS_MORE = Stream.of(Rule.UNRESOLVED, Rule.UNRESOLVED_IMPORT, Rule.NOT_IMPORTED)
            .map(Rule::code)
            .collect(Collectors.toUnmodifiableSet());

    public static Input of(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return folder(path);
        }
        SourceText own = SourceFiles.read(path);
        Input alone = load(List.of(own), Set.of(own.path()));
        if (alone.project.diagnostics().stream().noneMatch(diagnostic -> NEEDS_MORE.contains(diagnostic.code()))) {
            return alone;
        }
        List<SourceText> sources = new ArrayList<>(List.of(own));
        Path folder = path.toAbsolutePath().normalize().getParent();
        for (Path other : SourceFiles.under(SourceFiles.projectRoot(path))) {
            if (!Files.exists(other) || !Files.isSameFile(other, path)) {
                String name = path.resolveSibling(folder.relativize(other))
                        .normalize()
                        .toString();
                SourceText read = SourceFiles.readMember(other);
                sources.add(new SourceText(name, read.text(), read.fault()));
            }
        }
        return sources.size() == 1 ? alone : load(sources, alone.reported);
    }

    private static Input folder(Path folder) throws IOException {
        List<SourceText> sources =
                SourceFiles.under(folder).stream().map(SourceFiles::readMember).toList();
        if (sources.isEmpty()) {
            throw new IOException(folder + ": this folder has no models. " + SourceFiles.NOT_A_MODEL);
        }
        return load(sources, sources.stream().map(SourceText::path).collect(Collectors.toUnmodifiableSet()));
    }

    private static Input load(List<SourceText> sources, Set<String> reported) {
        return new Input(List.copyOf(sources), reported, Project.load(sources));
    }
}
