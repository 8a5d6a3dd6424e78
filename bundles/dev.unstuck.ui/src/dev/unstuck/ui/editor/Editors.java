package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Outline;
import dev.unstuck.language.editor.TextEdit;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.ui.Background;
import dev.unstuck.ui.Edits;
import dev.unstuck.ui.Icon;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** What the editor's features share. */
final class Editors {

    private static final Duration MESSAGE_TIME = Duration.ofSeconds(5);

    private Editors() {}

    /** The text editor that a part is, or has as a page. */
    static Optional<ITextEditor> textOf(IEditorPart editor) {
        return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
    }

    static IDocument documentOf(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    static ITextSelection selectionOf(ITextEditor editor) {
        return (ITextSelection) editor.getSelectionProvider().getSelection();
    }

    /** Applies edits as one step that can be undone, unless the editor is closed, read-only or has moved on. */
    static void edit(ITextEditor editor, List<TextEdit> edits, SourceText basis) {
        boolean writable = editor.getDocumentProvider() != null
                && (!(editor instanceof ITextEditorExtension2 input) || input.validateEditorInputState());
        try {
            if (writable && !edits.isEmpty()) {
                Edits.apply(documentOf(editor), edits, basis);
            }
        } catch (CoreException e) {
            Background.report(e);
        }
    }

    /** Says something in the status line. */
    static void say(ITextEditor editor, String message) {
        Optional.ofNullable(editor.getAdapter(IEditorStatusLine.class)).ifPresent(line -> {
            line.setMessage(true, message, null);
            Display.getCurrent().timerExec((int) MESSAGE_TIME.toMillis(), () -> line.setMessage(true, null, null));
        });
    }

    static int lineStart(String text, int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    static int lineEnd(String text, int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    static Optional<IRegion> wordAt(IDocument document, int offset) {
        int start = offset;
        int end = offset;
        while (isInName(document, start - 1)) {
            start--;
        }
        while (isInName(document, end)) {
            end++;
        }
        return start < end ? Optional.of(new Region(start, end - start)) : Optional.empty();
    }

    private static boolean isInName(IDocument document, int offset) {
        try {
            return Character.isJavaIdentifierPart(document.getChar(offset));
        } catch (BadLocationException pastAnEnd) {
            return false;
        }
    }

    static Icon iconOf(Outline.Kind kind) {
        return switch (kind) {
            case TYPE, INTERFACE -> Icon.TYPE;
            case FIELD, LITERAL, VARIABLE, CONSTANT -> Icon.VARIABLE;
            case FUNCTION -> Icon.FUNCTION;
            case MACHINE, OPERATION, REFERENCE -> Icon.MACHINE;
            case PLATFORM, CONTROLLER, MODULE -> Icon.COMPOSITE;
            case EVENT -> Icon.EVENT;
            case CLOCK -> Icon.STALE;
            case STATE, FINAL -> Icon.STATE;
            case INITIAL, JUNCTION -> Icon.JUNCTION;
            case TRANSITION -> Icon.TRANSITION;
            case CLAIM, CONTRACT -> Icon.CLAIMS;
            case KEYWORD -> Icon.KEYWORD;
        };
    }
}
