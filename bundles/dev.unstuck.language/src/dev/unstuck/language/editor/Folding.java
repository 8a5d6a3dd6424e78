package dev.unstuck.language.editor;

import dev.unstuck.language.project.Names;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.language.syntax.Lexeme;
import dev.unstuck.language.syntax.Scanner;
import dev.unstuck.model.Named;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The declarations and block comments that span several lines, in the order in which they start. */
public final class Folding {

    private Folding() {}

    public static List<SourceRange> of(SourceFile file) {
        List<SourceRange> ranges = new ArrayList<>();
        collect(file.unit(), ranges);
        Scanner.scan(file.unit().getNotation(), file.source().text()).stream()
                .filter(lexeme -> lexeme.kind() == Lexeme.Kind.BLOCK_COMMENT)
                .forEach(comment -> ranges.add(file.range(comment.offset(), comment.end() - comment.offset())));
        return ranges.stream()
                .filter(range -> file.range(range.end(), 0).line() > range.line())
                .sorted(Comparator.comparingInt(SourceRange::offset))
                .toList();
    }

    private static void collect(Named holder, List<SourceRange> ranges) {
        for (Named child : Names.children(holder)) {
            ranges.add(SourceRange.of(child));
            collect(child, ranges);
        }
    }
}
