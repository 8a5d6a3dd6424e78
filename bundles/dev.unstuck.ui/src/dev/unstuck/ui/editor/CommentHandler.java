package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.TextEdit;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

/** Turns the selected lines into comments or, if they all are, back into text. */
public final class CommentHandler extends DraftHandler {

    private static final String MARK = "// ";
    private static final Pattern LINE_START = Pattern.compile("(?m)^\\h*(?=\\S)(// ?)?");

    @Override
    void run(ITextEditor editor, Draft draft) {
        ITextSelection selection = Editors.selectionOf(editor);
        String text = draft.text().text();
        int start = Editors.lineStart(text, selection.getOffset());
        int end = Editors.lineEnd(text, selection.getOffset() + Math.max(0, selection.getLength() - 1));
        List<MatchResult> lines =
                LINE_START.matcher(text).region(start, end).results().toList();
        boolean commented = lines.stream().allMatch(line -> line.group(1) != null);
        List<TextEdit> edits = lines.stream()
                .map(line -> commented
                        ? new TextEdit(line.start(1), line.group(1).length(), "")
                        : new TextEdit(line.start(), 0, MARK))
                .toList();
        Editors.edit(editor, edits, draft.text());
    }
}
