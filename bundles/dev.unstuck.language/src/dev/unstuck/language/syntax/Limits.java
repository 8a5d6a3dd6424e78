package dev.unstuck.language.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The sizes past which a file is refused. They keep every later pass well within its stack and memory. */
public final class Limits {
    /** Bytes in a file, and characters in a text. */
    public static final int FILE_SIZE = 16 * 1024 * 1024;
    /** Brackets, braces and conditionals inside one another. */
    public static final int NESTING = 100;
    /** Elements inside one another. Each operator of a chain adds one. */
    public static final int DEPTH = 1000;
    /** Characters in a name or a number. */
    public static final int TOKEN_LENGTH = 2000;

    /** Parts in the type of an expression. */
    public static final int TYPE_SIZE = 1000;

    private static final Set<String> OPENERS = Set.of("(", "[", "{", "(|", "[|", "<{", "if");
    private static final Set<String> CLOSERS = Set.of(")", "]", "}", "|)", "|]", "end");
    private static final Set<String> PREFIXES = Set.of("not", "-", "<", "->", "<->", "@", "|", "let");

    private Limits() {}

    /** A refusal, with its place. */
    record Excess(Span place, String message) {}

    static Optional<Excess> check(List<Lexeme> lexemes) {
        int depth = 0;
        int prefixes = 0;
        for (Lexeme lexeme : lexemes) {
            if (lexeme.kind() == Lexeme.Kind.KEYWORD) {
                depth += OPENERS.contains(lexeme.text()) ? 1 : 0;
                depth -= depth > 0 && CLOSERS.contains(lexeme.text()) ? 1 : 0;
                prefixes = PREFIXES.contains(lexeme.text()) ? prefixes + 1 : 0;
                if (depth > NESTING || prefixes > NESTING) {
                    return Optional.of(tooNested(new Span(lexeme.offset(), lexeme.end())));
                }
            } else if (!lexeme.isTrivia()) {
                prefixes = 0;
                if (lexeme.text().length() > TOKEN_LENGTH && isNameOrNumber(lexeme)) {
                    return Optional.of(new Excess(
                            new Span(lexeme.offset(), lexeme.end()),
                            "A name or a number may have at most " + TOKEN_LENGTH + " characters."));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isNameOrNumber(Lexeme lexeme) {
        return lexeme.isWord() || lexeme.kind() == Lexeme.Kind.INTEGER || lexeme.kind() == Lexeme.Kind.DECIMAL;
    }

    static Excess tooNested(Span place) {
        return new Excess(place, "This is nested too deeply: the limit is " + NESTING + " levels.");
    }

    static Excess tooDeep(Span place) {
        return new Excess(
                place,
                "This is too long or too deep: the limit is " + DEPTH
                        + " operators or levels in a row. Group parts of a long chain in parentheses.");
    }

    public static String fileTooLarge() {
        return "The file is too large: the limit is " + FILE_SIZE / 1024 / 1024 + " MiB.";
    }
}
