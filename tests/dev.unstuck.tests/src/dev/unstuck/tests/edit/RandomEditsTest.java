package dev.unstuck.tests.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.edit.change.Edits;
import dev.unstuck.edit.change.Operation;
import dev.unstuck.edit.change.Outcome;
import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Roles;
import dev.unstuck.language.editor.TextEdit;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Transition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.text.undo.DocumentUndoManager;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random operations on commented models: the text parses, the rest of it stays, and undoing restores it. */
class RandomEditsTest {

    private static final int SEEDS = 6;
    private static final int STEPS = 50;
    private static final Pattern COMMENT = Pattern.compile("note\\d+");
    private static final String ROBOCHART = """
            // @
            stm M { /* @ */
              var x : nat, /* @ */ b : boolean // @
              event e event f : nat
              initial i // @
              /* @
                 @ */
              state A { entry x = /* @ */ 1 }
              state P {
                during e // @
                initial i state B {} final F /* @ */
                transition t0 { from i to B }
              }
              state Alone {/* @ */}
              junction j
              transition t0 {
                from i // @
                to A
              }
              // @
              transition t1 { from A /* @ */ to j trigger f?x condition x > 1 // @
                  /\\ b action e }
              transition t2 { from j to P }}// @
            controller C { event e sref m = M /* @ */ connection C on e to m on e } // @""";
    private static final String PAPER = """
            // @
            statemachine M // @
              vars x : nat /* @ */ b : boolean
              events e  f : nat // @
              states
                A // @
                B entry x := /* @ */ 1 exit e
                // @
                C F
              initial A finals /* @ */ F
              transitions
                t0 from A to B // @
                t1 from B to F trigger f?x // @
                  condition b /* @ */ /\\ x > 1
                t2 from B to C action e""";

    static Stream<String> models() {
        String oneLine =
                "/* @ */ stm M{var x:nat event e initial i state A{}/* @ */state B{entry e}transition t{from i to A}}";
        return Stream.of(
                        ROBOCHART,
                        ROBOCHART.replace("  ", "\t").replace("\n", "\r\n"),
                        oneLine,
                        PAPER,
                        PAPER.replace("\n", "\r\n"))
                .map(model -> Pattern.compile("@").matcher(model).replaceAll(mark -> "note" + mark.start()));
    }

    @ParameterizedTest
    @MethodSource("models")
    void editsAreSafeAndCanBeUndone(String model) throws BadLocationException, ExecutionException {
        int changes = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Document document = new Document(model);
            DocumentUndoManager history = new DocumentUndoManager(document);
            history.connect(this);
            history.setMaximalUndoLevel(STEPS);
            Deque<String> earlier = edit(document, history, new RandomOperations(new Random(seed)));
            changes += earlier.size();
            while (!earlier.isEmpty()) {
                history.undo();
                assertEquals(earlier.pop(), document.get(), "seed " + seed);
            }
            assertEquals(model, document.get());
            history.disconnect(this);
        }
        assertTrue(changes > SEEDS * STEPS / 3, "too few operations were accepted: " + changes);
    }

    private static Deque<String> edit(Document document, DocumentUndoManager history, RandomOperations operations)
            throws BadLocationException {
        Deque<String> earlier = new ArrayDeque<>();
        for (int step = 0; step < STEPS; step++) {
            SourceText before = Editing.source(document.get());
            Operation operation = operations.next(before, "fresh" + step + "_");
            Outcome outcome = Edits.apply(List.of(before), before.path(), operation);
            if (outcome instanceof Outcome.Change change && !change.edits().isEmpty()) {
                List<TextEdit> edits = change.edits().get(before.path());
                history.beginCompoundChange();
                for (int i = edits.size() - 1; i >= 0; i--) {
                    document.replace(
                            edits.get(i).offset(),
                            edits.get(i).length(),
                            edits.get(i).text());
                }
                history.endCompoundChange();
                earlier.push(before.text());
                check(SourceFile.parse(before), SourceFile.parse(Editing.source(document.get())), operation, change);
            } else if (outcome instanceof Outcome.Refusal refusal) {
                assertFalse(
                        refusal.reason().startsWith("That cannot be written"),
                        () -> operation + " would have broken\n" + before.text());
            }
        }
        return earlier;
    }

    private static void check(SourceFile before, SourceFile after, Operation operation, Outcome.Change change) {
        String text = after.source().text();
        String story = operation + " turned\n" + before.source().text() + "\ninto\n" + text;
        assertEquals(List.of(), after.syntaxErrors(), story);
        assertFalse(
                before.source().text().contains("\r")
                        ? text.replace("\r\n", "").matches("(?s).*[\r\n].*")
                        : text.contains("\r"),
                story);
        change.created().forEach(key -> assertTrue(Keys.find(after.unit(), key).isPresent(), story));
        Set<String> lostComments = comments(before.source().text());
        lostComments.removeAll(comments(text));
        Keys.all(before.unit()).forEach((key, element) -> {
            Optional<EObject> now = Keys.find(after.unit(), Keys.follow(key, change.renamed()));
            if (now.isEmpty()) {
                assertTrue(
                        operation instanceof Operation.Delete delete && goesWith(element, delete.elements()),
                        key + " vanished: " + story);
                lostComments.removeAll(comments(SourceRange.textOf(element)));
            } else if (Keys.children(element).isEmpty()
                    && Keys.children(now.get()).isEmpty()
                    && !concerns(operation, change, key)) {
                assertEquals(
                        unrenamed(SourceRange.textOf(element), operation),
                        unrenamed(SourceRange.textOf(now.get()), operation),
                        story);
            }
        });
        assertEquals(Set.of(), lostComments, story);
    }

    private static boolean goesWith(EObject element, List<String> deleted) {
        boolean edge = element instanceof Transition || element instanceof Connection;
        return deleted.stream().anyMatch(key -> (Keys.of(element) + "::").startsWith(key + "::"))
                || edge
                        && Roles.endNames(element).stream()
                                .anyMatch(end -> deleted.contains(Keys.member(element.eContainer(), end)));
    }

    private static boolean concerns(Operation operation, Outcome.Change change, String key) {
        return operation instanceof Operation.Relabel relabel
                        && relabel.element().equals(key)
                || operation instanceof Operation.Reconnect reconnect
                        && reconnect.transition().equals(key)
                || operation instanceof Operation.Move
                        && !Keys.follow(key, change.renamed()).equals(key);
    }

    private static String unrenamed(String text, Operation operation) {
        return operation instanceof Operation.Rename rename
                ? text.replace(
                        rename.name(),
                        rename.element().substring(rename.element().lastIndexOf(':') + 1))
                : text;
    }

    private static Set<String> comments(String text) {
        return COMMENT.matcher(text)
                .results()
                .map(found -> found.group())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
