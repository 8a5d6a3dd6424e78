package dev.unstuck.tests.edit;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.edit.change.Edits;
import dev.unstuck.edit.change.Operation;
import dev.unstuck.edit.change.Outcome;
import dev.unstuck.edit.label.Keys;
import dev.unstuck.language.editor.TextEdit;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceText;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Runs operations on one file of text. */
final class Editing {

    private Editing() {}

    static SourceText source(String text) {
        return new SourceText(text.contains("statemachine") ? "m.stm" : "m.rct", text);
    }

    static Outcome.Change change(String text, Operation operation) {
        Outcome outcome = Edits.apply(List.of(source(text)), source(text).path(), operation);
        return assertInstanceOf(Outcome.Change.class, outcome, outcome::toString);
    }

    static String edited(String text, Operation... operations) {
        String result = text;
        for (Operation operation : operations) {
            result = TextEdit.apply(
                    result,
                    change(result, operation).edits().getOrDefault(source(text).path(), List.of()));
        }
        return result;
    }

    static void assertRefused(String reason, String text, Operation operation) {
        Outcome outcome = Edits.apply(List.of(source(text)), source(text).path(), operation);
        String given = assertInstanceOf(Outcome.Refusal.class, outcome, outcome::toString)
                .reason();
        assertTrue(given.contains(reason), given);
    }

    static String copy(String text, String... keys) {
        return Edits.copy(List.of(source(text)), source(text).path(), List.of(keys));
    }

    static EObject element(String text, String key) {
        return Keys.find(SourceFile.parse(source(text)).unit(), key).orElseThrow();
    }
}
