package dev.unstuck.language.editor;

import dev.unstuck.language.project.SourceText;
import dev.unstuck.language.syntax.Lexeme;
import dev.unstuck.language.syntax.Scanner;
import dev.unstuck.model.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Classifies a text's tokens without parsing it, so it is quick and works on any text. */
public final class Highlighting {
    private static final Set<String> TYPES =
            Set.of("nat", "int", "real", "boolean", "string", "Set", "Seq", "vector", "matrix");
    private static final Set<String> PUNCTUATION = Set.of("(", ")", "{", "}", "[", "]", ",", ":", "::", ".", ";");
    private static final Pattern CLAIM_HEAD = Pattern.compile("(?:\\w+\\s+)?(?:assertion|csp)\\b");

    private Highlighting() {}

    /** The token classes that have a colour. */
    public enum Style {
        KEYWORD,
        COMMENT,
        STRING,
        NUMBER,
        TYPE,
        OPERATOR
    }

    /** A coloured stretch. Plain text lies between them. */
    public record Span(int offset, int length, Style style) {}

    public static List<Span> of(SourceText source) {
        List<Span> spans = new ArrayList<>();
        for (Lexeme lexeme : Scanner.scan(source.notation().orElse(Notation.RCT), source.text())) {
            if (lexeme.kind() != Lexeme.Kind.SKIPPED) {
                style(lexeme)
                        .ifPresent(
                                style -> spans.add(new Span(lexeme.offset(), lexeme.end() - lexeme.offset(), style)));
                continue;
            }
            Matcher head = CLAIM_HEAD.matcher(lexeme.text());
            if (head.lookingAt()) {
                spans.add(new Span(lexeme.offset(), head.end(), Style.KEYWORD));
            }
        }
        return spans;
    }

    private static Optional<Style> style(Lexeme lexeme) {
        if (lexeme.isWord() && TYPES.contains(lexeme.text())) {
            return Optional.of(Style.TYPE);
        }
        return Optional.ofNullable(
                switch (lexeme.kind()) {
                    case KEYWORD ->
                        lexeme.isWord() ? Style.KEYWORD : lexeme.isOneOf(PUNCTUATION) ? null : Style.OPERATOR;
                    case LINE_COMMENT, BLOCK_COMMENT -> Style.COMMENT;
                    case INVALID -> lexeme.text().startsWith("/*") ? Style.COMMENT : null;
                    case STRING -> Style.STRING;
                    case INTEGER, DECIMAL -> Style.NUMBER;
                    default -> null;
                });
    }
}
