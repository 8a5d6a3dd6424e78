package dev.unstuck.ui;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.language.editor.TextEdit;
import dev.unstuck.language.project.SourceText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Carries out text edits that were worked out in the background, as one step that can be undone. */
public final class Edits {

    private Edits() {}

    /**
     * Edits the files of a workspace project. Call it on the UI thread.
     *
     * @param basis the texts that the edits' offsets refer to
     * @throws CoreException with nothing changed, if a file is read-only or no longer has that text
     */
    public static void apply(String label, Map<String, List<TextEdit>> edits, List<SourceText> basis)
            throws CoreException {
        CompositeChange all = new CompositeChange(label);
        for (SourceText expected : basis) {
            if (edits.containsKey(expected.path())) {
                all.add(changeOf(label, expected, edits.get(expected.path())));
            }
        }
        PerformChangeOperation operation = new PerformChangeOperation(all);
        operation.setUndoManager(RefactoringCore.getUndoManager(), label);
        operation.setSchedulingRule(ResourcesPlugin.getWorkspace().getRoot());
        all.initializeValidationData(new NullProgressMonitor());
        operation.run(null);
        if (!operation.changeExecuted()) {
            throw new CoreException(
                    Status.error(operation.getValidationStatus().getMessageMatchingSeverity(RefactoringStatus.ERROR)));
        }
    }

    /** Edits one open document, unless its text is no longer the basis. */
    public static void apply(IDocument document, List<TextEdit> edits, SourceText basis) throws CoreException {
        requireUnchanged(basis, document.get());
        IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        Optional.ofNullable(history).ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            new RewriteSessionEditProcessor(document, treeOf(edits), org.eclipse.text.edits.TextEdit.NONE)
                    .performEdits();
        } catch (BadLocationException e) {
            throw new CoreException(Status.error("The edit does not fit " + basis.path(), e));
        } finally {
            Optional.ofNullable(history).ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    private static Change changeOf(String label, SourceText basis, List<TextEdit> edits) throws CoreException {
        IFile file = ModelFiles.fileAt(basis.path());
        TextFileChange change = new TextFileChange(label, file);
        requireUnchanged(basis, change.getCurrentContent(null));
        change.setEdit(treeOf(edits));
        return change;
    }

    private static void requireUnchanged(SourceText basis, String text) throws CoreException {
        if (!basis.text().equals(text)) {
            throw new CoreException(Status.error(basis.path() + " has changed meanwhile. Please try again."));
        }
    }

    private static MultiTextEdit treeOf(List<TextEdit> edits) {
        MultiTextEdit tree = new MultiTextEdit();
        edits.forEach(edit -> tree.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
        return tree;
    }
}
