package dev.unstuck.language.syntax;

import dev.unstuck.model.Notation;
import java.util.List;

/**
 * The state of a text that stops at the cursor.
 *
 * @param options the tokens that may come next
 * @param ending text that would finish the open construct, if a name came next
 */
public record Unfinished(List<Expectation.Option> options, String ending) {

    public static Unfinished of(Notation notation, String text, List<Lexeme> beforeCursor) {
        return new Recovery(notation, text, beforeCursor).unfinished();
    }
}
