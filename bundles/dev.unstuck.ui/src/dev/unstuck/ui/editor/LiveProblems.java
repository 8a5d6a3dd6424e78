package dev.unstuck.ui.editor;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.builder.marker.Markers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Shows errors as the user types. Where the builder's marker says the same, only the marker shows. */
public final class LiveProblems extends ViewerFeature {

    private static final Map<IDocument, List<Problem>> LATEST = new ConcurrentHashMap<>();

    private List<Problem> shown = List.of();

    /** The problems of an open document, as last read. */
    static List<Problem> of(IDocument document) {
        return LATEST.getOrDefault(document, List.of());
    }

    @Override
    Runnable attach(ISourceViewer viewer, IDocument document) {
        IAnnotationModel model = viewer.getAnnotationModel();
        if (model == null) {
            return () -> {};
        }
        DraftWatch<List<Problem>> watch =
                new DraftWatch<>(document, draft -> draft.ask(project -> Problem.in(project, draft.path())), found -> {
                    LATEST.put(document, found);
                    show(model, found);
                });
        IResourceChangeListener saves = event -> {
            if (touches(event.getDelta(), document)) {
                watch.again();
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
        return () -> {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
            watch.dispose();
            LATEST.remove(document);
            replace(model, List.of());
        };
    }

    /** Whether a source of the document's project, or a marker of the builder's there, has changed. */
    private static boolean touches(IResourceDelta change, IDocument document) {
        return Draft.fileOf(document)
                .filter(file -> {
                    IResourceDelta project = change.findMember(file.getProject().getFullPath());
                    IResourceDelta own = change.findMember(file.getFullPath());
                    return project != null && !ModelFiles.changedIn(project).isEmpty()
                            || own != null
                                    && Arrays.stream(own.getMarkerDeltas())
                                            .anyMatch(marker -> marker.isSubtypeOf(Markers.DIAGNOSTIC));
                })
                .isPresent();
    }

    private void show(IAnnotationModel model, List<Problem> found) {
        Map<List<Object>, Problem> unmarked = new HashMap<>();
        found.forEach(problem -> unmarked.put(List.of(problem.position(), problem.getText()), problem));
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (position != null
                    && annotation instanceof MarkerAnnotation saved
                    && Fixes.isDiagnostic(saved.getMarker())) {
                boolean mended = unmarked.remove(List.of(position, String.valueOf(saved.getText()))) == null;
                if (mended != saved.isMarkedDeleted()) {
                    saved.markDeleted(mended);
                    ((IAnnotationModelExtension) model).modifyAnnotationPosition(saved, position);
                }
            }
        });
        replace(model, List.copyOf(unmarked.values()));
    }

    private void replace(IAnnotationModel model, List<Problem> problems) {
        ((IAnnotationModelExtension) model)
                .replaceAnnotations(
                        shown.toArray(Annotation[]::new),
                        problems.stream().collect(Collectors.toMap(problem -> problem, Problem::position)));
        shown = problems;
    }
}
