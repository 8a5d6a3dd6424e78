package dev.unstuck.language.syntax;

import java.util.Set;

/** A token. The lexemes of a text cover it without gaps; a brace supplied by error recovery has no length. */
public record Lexeme(Kind kind, int offset, int end, String text) {

    /** The token classes. Symbols count as keywords. */
    public enum Kind {
        NAME("ID"),
        KEYWORD(""),
        INTEGER("INTEGER"),
        DECIMAL("DECIMAL"),
        STRING("STRING"),
        LINE_COMMENT("LINE_COMMENT"),
        BLOCK_COMMENT("BLOCK_COMMENT"),
        SPACE("SPACE"),
        SKIPPED("SKIPPED"),
        INVALID("");

        private final String terminal;

        Kind(String terminal) {
            this.terminal = terminal;
        }

        /** The name of the grammar's terminal rule. */
        String terminal() {
            return terminal;
        }
    }

    public boolean isComment() {
        return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
    }

    public boolean isTrivia() {
        return kind == Kind.SPACE || isComment();
    }

    public boolean is(String keyword) {
        return kind == Kind.KEYWORD && text.equals(keyword);
    }

    public boolean isOneOf(Set<String> keywords) {
        return kind == Kind.KEYWORD && keywords.contains(text);
    }

    /** Whether this is a name or a keyword spelt with letters. */
    public boolean isWord() {
        return kind == Kind.NAME || kind == Kind.KEYWORD && Scanner.startsWord(text.charAt(0));
    }

    /** The name, without the caret that lets a keyword be one. */
    public String name() {
        return unescape(text);
    }

    static String unescape(String name) {
        return name.startsWith("^") ? name.substring(1) : name;
    }

    /** 1 for a token that a '}' closes, -1 for that, and else 0. */
    int braces() {
        return is("{") || is("<{") ? 1 : is("}") ? -1 : 0;
    }

    static Lexeme suppliedBrace(int offset) {
        return new Lexeme(Kind.KEYWORD, offset, offset, "}");
    }

    Lexeme as(Kind other) {
        return new Lexeme(other, offset, end, text);
    }
}
