package dev.unstuck.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.language.editor.Completion;
import dev.unstuck.language.editor.Folding;
import dev.unstuck.language.editor.Formatter;
import dev.unstuck.language.editor.Highlighting;
import dev.unstuck.language.editor.Hover;
import dev.unstuck.language.editor.Outline;
import dev.unstuck.language.editor.QuickFixes;
import dev.unstuck.language.editor.Rename;
import dev.unstuck.language.editor.TextEdit;
import dev.unstuck.language.project.Diagnostic;
import dev.unstuck.language.project.Names;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.language.types.Shapes;
import dev.unstuck.model.ClaimKind;
import dev.unstuck.model.Expression;
import dev.unstuck.model.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded damage to valid texts: nothing throws, and what is cleared for verification is whole. */
class MutationTest {
    private static final int RUNS = Integer.getInteger("unstuck.mutations", 80);
    private static final Pattern TOKEN = Pattern.compile("[\\w-]+|\\s+|.");
    private static final List<String> STRAYS =
            List.of("{", "}", "(", "\"", "/*", "^", "≤", "::", "<{", "\uD83D", "csp-begin", "\\");

    private static String mutate(String text, Random random) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        for (int edits = 1 + random.nextInt(3); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            String other = tokens.get(random.nextInt(tokens.size()));
            switch (random.nextInt(8)) {
                case 0 -> tokens.remove(at);
                case 1 -> tokens.add(at, " " + other + " ");
                case 2 -> tokens.add(at, STRAYS.get(random.nextInt(STRAYS.size())));
                case 3 ->
                    tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(random.nextBoolean() ? 20 : 2000)))
                            .clear();
                default ->
                    tokens.set(
                            at,
                            tokens.stream()
                                    .skip(random.nextInt(tokens.size()))
                                    .filter(token -> Character.isLetter(token.charAt(0)))
                                    .findFirst()
                                    .orElse(other));
            }
        }
        return String.join("", tokens);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void damagedTextIsHandledSafely(int file) {
        int withErrors = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            Random random = new Random(seed * 7919L);
            List<SourceText> sources = new ArrayList<>(Models.sources(Samples.project()));
            SourceText damaged = new SourceText(
                    sources.get(file).path(), mutate(sources.get(file).text(), random));
            sources.set(file, damaged);
            try {
                Project project = Project.load(sources);
                withErrors += project.diagnostics().stream().anyMatch(Diagnostic::isError) ? 1 : 0;
                project.components().stream()
                        .filter(each -> project.errorsAffecting(each).isEmpty())
                        .forEach(each -> assertWhole(project, each.element()));
                Stream.concat(
                                project.contracts().stream(),
                                project.claims().stream().filter(each -> each.getKind() != ClaimKind.UNSUPPORTED))
                        .filter(each -> project.errorsAffecting(each).isEmpty())
                        .forEach(each -> assertWhole(project, each));
                useEditor(project, damaged, random.nextInt(damaged.text().length() + 1));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + " gave\n" + damaged.text(), e);
            }
        }
        assertTrue(withErrors > RUNS / 4, "the mutations must do damage");
    }

    /** Everything that the element contains or refers to, however indirectly, is linked and typed. */
    private static void assertWhole(Project project, EObject start) {
        Set<EObject> seen = new HashSet<>(Set.of(start));
        Deque<EObject> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            EObject next = pending.pop();
            assertFalse(
                    next instanceof Expression && Shapes.isBroken(project.typeOf(next)),
                    () -> "ill typed: " + SourceRange.textOf(next));
            Stream.concat(next.eContents().stream(), next.eCrossReferences().stream())
                    .filter(seen::add)
                    .forEach(pending::push);
        }
        for (SourceFile file : project.files()) {
            file.links().stream()
                    .filter(link -> seen.contains(link.owner()))
                    .forEach(link -> assertFalse(link.route().isEmpty(), "unresolved: " + link.text()));
            for (Diagnostic error : file.syntaxErrors()) {
                assertFalse(error.message().contains("from here on"), "recovery failed");
                SourceRange range = SourceRange.of(start);
                assertFalse(
                        range.path().equals(file.path())
                                && range.offset() < error.offset()
                                && error.offset() < range.end(),
                        error::toString);
            }
        }
    }

    private static void useEditor(Project project, SourceText text, int offset) {
        SourceFile file = project.file(text.path()).orElseThrow();
        assertTrue(
                file.syntaxErrors().stream().noneMatch(error -> error.message().contains("from here on")),
                "recovery failed");
        Highlighting.of(text);
        Outline.of(file);
        Folding.of(file);
        Hover.at(project, text.path(), offset);
        Completion.at(project.sources(), text.path(), offset);
        Rename.at(project, text.path(), offset).ifPresent(named -> Rename.of(project, named, "other"));
        project.diagnostics().forEach(diagnostic -> QuickFixes.of(project, diagnostic));
        Models.all(project, Node.class)
                .forEach(node -> QuickFixes.cover(project, SourceFile.of(node).path(), Names.qualified(node)));
        SourceText formatted = new SourceText(text.path(), TextEdit.apply(text.text(), Formatter.format(text)));
        assertEquals(text.text().replaceAll("\\s", ""), formatted.text().replaceAll("\\s", ""));
    }
}
