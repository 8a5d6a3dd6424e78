package dev.unstuck.sirius.services;

import dev.unstuck.builder.ResultStore;
import dev.unstuck.builder.StoredResult;
import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.paint.Highlights;
import dev.unstuck.edit.paint.Mark;
import dev.unstuck.edit.paint.Verdicts;
import dev.unstuck.edit.picture.Picture;
import dev.unstuck.edit.picture.Pictures;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.sirius.resource.ModelResource;
import dev.unstuck.sirius.resource.Sources;
import dev.unstuck.ui.playback.Playback;
import dev.unstuck.verify.api.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the built-in diagram would paint on an element. Only what was found for the very text on show counts. */
final class Findings extends AdapterImpl {

    private final Map<String, Picture> pictures = new HashMap<>();
    private SourceText pictured;

    static Map<String, Mark> marks(EObject element) {
        return ModelResource.of(element)
                .flatMap(model -> {
                    List<Result> results = ResultStore.shared()
                            .of(Sources.fileOf(model).getProject())
                            .stream()
                            .filter(stored -> !stored.stale()
                                    && stored.snapshot().sources().contains(model.source()))
                            .map(StoredResult::result)
                            .toList();
                    return results.isEmpty()
                            ? Optional.empty()
                            : picture(model, element).map(picture -> Verdicts.marks(picture, results));
                })
                .orElse(Map.of());
    }

    static Highlights step(EObject element) {
        return ModelResource.of(element)
                .flatMap(model -> Playback.shared()
                        .frame()
                        .filter(frame -> !frame.stale()
                                && !model.hasUnsavedText()
                                && frame.project().equals(Sources.fileOf(model).getProject()))
                        .flatMap(frame -> picture(model, element)
                                .map(picture ->
                                        Verdicts.step(picture, frame.component(), frame.trace(), frame.step()))))
                .orElse(Highlights.NONE);
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == Findings.class;
    }

    private static Optional<Picture> picture(ModelResource model, EObject element) {
        EObject component = element;
        while (component != null && !(component instanceof Behaviour || component instanceof Composite)) {
            component = component.eContainer();
        }
        Findings findings = (Findings) EcoreUtil.getAdapter(model.eAdapters(), Findings.class);
        if (findings == null) {
            findings = new Findings();
            model.eAdapters().add(findings);
        }
        return findings.picture(model, Elements.key(component));
    }

    private Optional<Picture> picture(ModelResource model, String key) {
        if (!model.source().equals(pictured)) {
            pictured = model.source();
            pictures.clear();
        }
        return Optional.ofNullable(pictures.computeIfAbsent(key, absent -> draw(model, key)));
    }

    private static Picture draw(ModelResource model, String key) {
        try {
            return Project.load(Sources.around(model))
                    .unit(model.path())
                    .flatMap(unit -> Keys.find(unit, key))
                    .filter(Context.class::isInstance)
                    .map(component -> Pictures.of((Context) component))
                    .orElse(null);
        } catch (CoreException unreadable) {
            ILog.get().log(unreadable.getStatus());
            return null;
        }
    }
}
