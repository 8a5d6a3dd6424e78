package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Folding;
import dev.unstuck.language.project.SourceRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Lets the user fold each block, and keeps folded what is folded. */
public final class Folds extends ViewerFeature {

    @Override
    Runnable attach(ISourceViewer viewer, IDocument document) {
        return new DraftWatch<>(document, draft -> draft.askOfFile(Folding::of), ranges -> show(viewer, ranges))
                ::dispose;
    }

    private static void show(ISourceViewer viewer, List<SourceRange> ranges) {
        if (!(viewer instanceof ProjectionViewer projection) || projection.getProjectionAnnotationModel() == null) {
            return;
        }
        ProjectionAnnotationModel model = projection.getProjectionAnnotationModel();
        Set<Position> missing = new HashSet<>();
        ranges.forEach(range -> missing.add(wholeLines(viewer.getDocument(), range)));
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(fold -> {
            if (!missing.remove(model.getPosition(fold))) {
                gone.add(fold);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        missing.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }

    private static Position wholeLines(IDocument document, SourceRange range) {
        try {
            int start = document.getLineOffset(document.getLineOfOffset(range.offset()));
            int lastLine = document.getLineOfOffset(range.end() - 1);
            return new Position(start, document.getLineOffset(lastLine) + document.getLineLength(lastLine) - start);
        } catch (BadLocationException e) {
            throw new IllegalStateException("a fold lies outside the text that it was found in", e);
        }
    }
}
