package dev.unstuck.language.editor;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.language.syntax.Expectation;
import dev.unstuck.language.syntax.Lexeme;
import dev.unstuck.language.syntax.Link;
import dev.unstuck.language.syntax.Scanner;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.language.syntax.Unfinished;
import dev.unstuck.language.types.Type;
import dev.unstuck.model.Communication;
import dev.unstuck.model.Event;
import dev.unstuck.model.Named;
import dev.unstuck.model.Notation;
import dev.unstuck.model.Operation;
import dev.unstuck.model.RecordType;
import dev.unstuck.model.Selection;
import dev.unstuck.model.Signature;
import dev.unstuck.model.UnstuckPackage;
import dev.unstuck.model.Variable;
import dev.unstuck.model.VariableKind;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;

/** Proposes the keywords that the grammar allows at the cursor, and the names in scope there. */
public final class Completion {
    private static final String PLACEHOLDER = "x";

    private final List<SourceText> sources;
    private final SourceText source;
    private final Notation notation;
    private final Span word;

    /** Text to put in place of the word that has been started. */
    public record Proposal(int offset, int length, String text, String detail, Outline.Kind kind) {}

    private Completion(List<SourceText> sources, SourceText source, int offset) {
        this.sources = sources;
        this.source = source;
        this.notation = source.notation().orElse(Notation.RCT);
        int start = offset;
        while (start > 0 && isInWord(source.text().charAt(start - 1))) {
            start--;
        }
        this.word = new Span(start, offset);
    }

    public static List<Proposal> at(List<SourceText> sources, String path, int offset) {
        return sources.stream()
                .filter(source ->
                        source.path().equals(path) && offset <= source.text().length())
                .findFirst()
                .map(source -> new Completion(sources, source, offset).proposals())
                .orElse(List.of());
    }

    private boolean isInWord(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '-' && notation == Notation.CLAIMS;
    }

    private List<Proposal> proposals() {
        List<Lexeme> lexemes = Scanner.scan(notation, withName(""));
        Lexeme here = lexemes.stream()
                .filter(lexeme -> lexeme.end() > word.offset())
                .findFirst()
                .orElseThrow();
        if (here.kind() == Lexeme.Kind.SKIPPED) {
            return unfinishedAssertion(here);
        } else if (here.kind() != Lexeme.Kind.NAME) {
            return List.of();
        }
        Unfinished state = Unfinished.of(notation, source.text(), lexemes.subList(0, lexemes.indexOf(here)));
        List<Proposal> names = names(state).toList();
        boolean fields = names.stream().anyMatch(name -> name.kind == Outline.Kind.FIELD);
        return matching(Stream.concat(names.stream(), fields ? Stream.empty() : keywords(state)));
    }

    /** The scanner skips an assertion until it is whole, so its words are read here as they stand. */
    private List<Proposal> unfinishedAssertion(Lexeme skipped) {
        String typed = source.text().substring(skipped.offset(), word.offset());
        Unfinished state = Unfinished.of(notation, typed, Scanner.words(notation, typed));
        if (state.options().stream().anyMatch(option -> "package".equals(option.keyword()))
                && !typed.isBlank()
                && !typed.contains(":")) {
            return List.of();
        }
        Stream<Proposal> names = Stream.of(" terminates", "", " set to 0")
                .map(ending -> linkAtCursor(source.text().substring(0, word.offset()) + PLACEHOLDER + ending))
                .flatMap(Optional::stream)
                .limit(1)
                .flatMap(link -> inScope(link, (EReference) link.feature()));
        return matching(Stream.concat(names, keywords(state)));
    }

    private List<Proposal> matching(Stream<Proposal> proposals) {
        String typed = source.text().substring(word.offset(), word.end());
        Set<String> seen = new HashSet<>();
        return proposals
                .filter(each -> each.text.regionMatches(true, 0, typed, 0, typed.length()) && seen.add(each.text))
                .toList();
    }

    private Stream<Proposal> keywords(Unfinished state) {
        return state.options().stream()
                .map(Expectation.Option::keyword)
                .filter(keyword -> keyword != null && Character.isLetter(keyword.charAt(keyword.length() - 1)))
                .sorted()
                .map(keyword -> new Proposal(word.offset(), word.length(), keyword, "", Outline.Kind.KEYWORD));
    }

    /** Scopes belong to elements, so the text is finished just enough for a name at the cursor to have one. */
    private Stream<Proposal> names(Unfinished state) {
        Set<EReference> expected = state.options().stream()
                .map(Expectation.Option::reference)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Optional<Link> found = linkAtCursor(withName("")).or(() -> linkAtCursor(withName(state.ending())));
        if (expected.contains(UnstuckPackage.Literals.SELECTION__FIELD)
                && found.filter(link -> link.owner() instanceof Selection).isEmpty()) {
            // Without its '=', an assignment to a field reads as an output
            Optional<Link> field = linkAtCursor(withName(" = 0"))
                    .filter(link -> fields(link).findAny().isPresent());
            found = field.isPresent() ? field : found;
        }
        return found.filter(link -> link.feature() instanceof EReference).stream()
                .flatMap(link -> link.owner() instanceof Selection
                        ? fields(link)
                        : Stream.concat(Stream.of((EReference) link.feature()), expected.stream())
                                .filter(reference -> reference != UnstuckPackage.Literals.SELECTION__FIELD)
                                .distinct()
                                .flatMap(reference -> inScope(link, reference)));
    }

    private Stream<Proposal> fields(Link link) {
        return link.owner() instanceof Selection selection
                        && Project.of(selection).typeOf(selection.getReceiver()) instanceof Type.Declared declared
                        && declared.declaration() instanceof RecordType type
                ? type.getFields().stream().map(this::propose)
                : Stream.empty();
    }

    private Stream<Proposal> inScope(Link link, EReference reference) {
        int segment = (int) IntStream.range(0, link.names().size())
                .filter(i -> link.span(i).end() <= word.offset())
                .count();
        boolean statement = link.owner() instanceof Communication
                || link.owner().eContainingFeature() == UnstuckPackage.Literals.ASSIGNMENT__TARGET;
        return Project.of(link.owner())
                .candidates(link.owner(), reference, link.names().subList(0, segment))
                .stream()
                .filter(named -> !statement
                        || named instanceof Event
                        || named instanceof Signature && !(named instanceof Operation)
                        || named instanceof Variable variable && variable.getKind() == VariableKind.VARIABLE)
                .map(this::propose);
    }

    private Proposal propose(Named named) {
        return new Proposal(
                word.offset(),
                word.length(),
                Identifiers.written(notation, named.getName()),
                Summary.heading(named),
                Outline.Kind.of(named));
    }

    private String withName(String ending) {
        String text = source.text();
        int end = word.end();
        while (end < text.length() && isInWord(text.charAt(end))) {
            end++;
        }
        return text.substring(0, word.offset()) + PLACEHOLDER + ending + text.substring(end);
    }

    private Optional<Link> linkAtCursor(String text) {
        Project project = Project.load(sources.stream()
                .map(each -> each == source ? new SourceText(source.path(), text) : each)
                .toList());
        return project.file(source.path()).orElseThrow().links().stream()
                .filter(link -> link.span().touches(word.offset() + 1))
                .findFirst();
    }
}
