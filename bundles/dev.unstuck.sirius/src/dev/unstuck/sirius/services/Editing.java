package dev.unstuck.sirius.services;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.edit.change.Edits;
import dev.unstuck.edit.change.Operation;
import dev.unstuck.edit.change.Outcome;
import dev.unstuck.language.editor.TextEdit;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.sirius.resource.ModelResource;
import dev.unstuck.sirius.resource.Sources;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;

/** Runs operations on the text behind a Sirius diagram: all of them, in every file, or none. */
final class Editing {

    private final Host host;

    Editing(Host host) {
        this.host = host;
    }

    void apply(EObject element, Operation... operations) {
        ModelResource.of(element).ifPresent(model -> {
            try {
                run(element, model, operations).ifPresent(host::refuse);
            } catch (CoreException unreadable) {
                host.refuse(unreadable.getMessage());
            }
        });
    }

    /** The project around an element, linked, or nothing if a file cannot be read. */
    Optional<Project> project(EObject element) {
        try {
            return Optional.of(
                    Project.load(Sources.around(ModelResource.of(element).orElseThrow())));
        } catch (CoreException unreadable) {
            host.refuse(unreadable.getMessage());
            return Optional.empty();
        }
    }

    private Optional<String> run(EObject element, ModelResource model, Operation... operations) throws CoreException {
        Map<String, SourceText> texts = new LinkedHashMap<>();
        Sources.around(model).forEach(text -> texts.put(text.path(), text));
        Set<String> changed = new LinkedHashSet<>();
        Map<String, String> renamed = new HashMap<>();
        for (Operation operation : operations) {
            Outcome outcome = Edits.apply(List.copyOf(texts.values()), model.path(), operation);
            if (outcome instanceof Outcome.Refusal refusal) {
                return Optional.of(refusal.reason());
            }
            Outcome.Change change = (Outcome.Change) outcome;
            change.edits()
                    .forEach((path, edits) -> texts.put(
                            path,
                            new SourceText(path, TextEdit.apply(texts.get(path).text(), edits))));
            changed.addAll(change.edits().keySet());
            renamed.putAll(change.renamed());
        }
        Map<ModelResource, String> updates = new LinkedHashMap<>();
        for (String path : changed) {
            Optional<String> obstacle = obstacle(texts.get(path));
            if (obstacle.isPresent()) {
                return obstacle;
            }
            ModelResource resource = path.equals(model.path()) ? model : host.include(element, Sources.uriOf(path));
            if (!ModelFiles.savedText(Sources.fileOf(resource)).text().equals(resource.savedText())) {
                return Optional.of(
                        path + " has changed since the diagram read it. Close the diagram and open it again.");
            }
            if (!resource.canStore(texts.get(path).text())) {
                return Optional.of("The encoding of " + path + " cannot hold this text.");
            }
            updates.put(resource, texts.get(path).text());
        }
        updates.forEach((resource, text) -> resource.update(text, renamed));
        return Optional.empty();
    }

    private static Optional<String> obstacle(SourceText text) throws CoreException {
        IFile file = ModelFiles.fileAt(text.path());
        if (!ModelFiles.currentText(file)
                .text()
                .replace("\uFEFF", "")
                .equals(ModelFiles.savedText(file).text())) {
            return Optional.of("Save " + file.getName() + " first: another editor has changed it.");
        }
        return SourceFile.parse(text).syntaxErrors().stream()
                .findFirst()
                .map(error -> "Mend the syntax error in line " + error.line() + " of " + file.getName() + " first.");
    }
}
