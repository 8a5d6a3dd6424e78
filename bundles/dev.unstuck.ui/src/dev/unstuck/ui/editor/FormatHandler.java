package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Formatter;
import dev.unstuck.language.editor.TextEdit;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.ui.Background;
import java.util.List;
import java.util.Optional;
import org.eclipse.ui.texteditor.ITextEditor;

/** Formats the whole text. */
public final class FormatHandler extends DraftHandler {

    @Override
    void run(ITextEditor editor, Draft draft) {
        Background.run(
                "Formatting",
                () -> SourceFile.parse(draft.text()).syntaxErrors().isEmpty()
                        ? Optional.of(Formatter.format(draft.text()))
                        : Optional.<List<TextEdit>>empty(),
                edits -> edits.ifPresentOrElse(
                        found -> Editors.edit(editor, found, draft.text()),
                        () -> Editors.say(editor, "A text with a syntax error cannot be formatted.")));
    }
}
