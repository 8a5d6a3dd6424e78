package dev.unstuck.language.editor;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.model.Named;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Go to definition, and find references. */
public final class Navigation {

    private Navigation() {}

    /** From a name to the name in its declaration. */
    public record Jump(SourceRange from, SourceRange to) {}

    public static Optional<Jump> definition(Project project, String path, int offset) {
        return project.file(path).flatMap(file -> Mention.at(file, offset)
                .filter(mention -> Mention.isEditable(project, mention.target()))
                .map(mention -> new Jump(file.range(mention.span()), SourceRange.ofName(mention.target()))));
    }

    /** The references, in all files, to what is named at the offset. */
    public static List<SourceRange> references(Project project, String path, int offset) {
        Set<Named> targets = Rename.at(project, path, offset).map(Set::of).orElse(Set.of());
        return project.files().stream()
                .flatMap(file -> Mention.references(file, targets).stream().map(file::range))
                .toList();
    }
}
