package dev.unstuck.language.editor;

import dev.unstuck.language.project.SourceFile;
import java.util.List;

/** Sorted edits to one file, and what the menu calls them. */
public record QuickFix(String label, String path, List<TextEdit> edits) {

    static QuickFix of(String label, SourceFile file, TextEdit edit) {
        return new QuickFix(label, file.path(), List.of(edit));
    }
}
