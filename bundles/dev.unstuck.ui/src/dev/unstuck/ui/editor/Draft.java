package dev.unstuck.ui.editor;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceText;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;

/**
 * An open document's text, with the rest of its project as the user sees it.
 *
 * @param file the document's file, if it is a source in the workspace
 */
record Draft(SourceText text, Optional<IFile> file) {

    /** Editors of one project ask for the same model in turn, so the last one is kept while memory lasts. */
    private static SoftReference<Project> lastLoaded = new SoftReference<>(null);

    /** A question about the linked model. */
    @FunctionalInterface
    interface Query<T> {
        T of(Project project);
    }

    /** Nothing if the document is not a file's, as in a comparison with history. */
    static Optional<Draft> of(IDocument document) {
        return pathOf(document).map(path -> new Draft(new SourceText(path, document.get()), fileOf(document)));
    }

    /** The path of the source that a document holds. It copies no text. */
    static Optional<String> pathOf(IDocument document) {
        return bufferOf(document).map(Draft::nameOf).filter(path -> SourceText.notationOf(path)
                .isPresent());
    }

    static Optional<IFile> fileOf(IDocument document) {
        return bufferOf(document).flatMap(ModelFiles::fileOf);
    }

    private static Optional<ITextFileBuffer> bufferOf(IDocument document) {
        return Optional.ofNullable(ITextFileBufferManager.DEFAULT.getTextFileBuffer(document));
    }

    private static String nameOf(ITextFileBuffer buffer) {
        return buffer.getLocation() == null
                ? buffer.getFileStore().getName()
                : buffer.getLocation().toPortableString();
    }

    String path() {
        return text.path();
    }

    /** Reads files, so it is not for the UI thread. */
    List<SourceText> sources() throws CoreException {
        if (file.isEmpty()) {
            return List.of(text);
        }
        return ModelFiles.currentTexts(file.get().getProject()).stream()
                .map(source -> source.path().equals(path()) ? text : source)
                .toList();
    }

    /** Parses and links, so it is not for the UI thread. The answer must not hold on to the model. */
    <T> T ask(Query<T> query) throws CoreException {
        return ask(sources(), query);
    }

    /** Asks about this file alone, with no parse beyond the one that the editor's other features need. */
    <T> T askOfFile(Function<SourceFile, T> query) throws CoreException {
        return ask(project -> query.apply(project.file(path()).orElseGet(() -> SourceFile.parse(text))));
    }

    static synchronized <T> T ask(List<SourceText> sources, Query<T> query) {
        Project project = lastLoaded.get();
        if (project == null || !project.sources().equals(sources)) {
            project = Project.load(sources);
            lastLoaded = new SoftReference<>(project);
        }
        return query.of(project);
    }
}
