package dev.unstuck.language.project;

import dev.unstuck.language.syntax.Span;
import java.io.Serializable;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A stretch of a file. Lines and columns count from 1. */
public record SourceRange(String path, int offset, int length, int line, int column) implements Serializable {

    public static SourceRange of(EObject element) {
        return in(element, Span.of(element));
    }

    /** The element's name, or all of it if it has none. */
    public static SourceRange ofName(EObject element) {
        return in(element, Span.ofName(element));
    }

    /** The first value of the feature, or the element if it has none. */
    public static SourceRange of(EObject element, EStructuralFeature feature) {
        return in(element, Span.of(element, feature));
    }

    /** The element as it is written. */
    public static String textOf(EObject element) {
        SourceFile file = SourceFile.of(element);
        Span span = Span.of(element);
        return file == null ? "" : file.source().text().substring(span.offset(), span.end());
    }

    private static SourceRange in(EObject element, Span span) {
        SourceFile file = SourceFile.of(element);
        return file == null ? new SourceRange("", 0, 0, 1, 1) : file.range(span);
    }

    public int end() {
        return offset + length;
    }
}
