package dev.unstuck.edit.text;

import static dev.unstuck.language.editor.Lines.indent;
import static dev.unstuck.language.editor.Lines.indentUnit;
import static dev.unstuck.language.editor.Lines.separator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a file: their ends, their indentation, and the comments between tokens. */
public record Lines(String text) {

    private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*+|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern LINE_END = Pattern.compile("\\r\\n|\\n|\\r");

    public String lineEnd() {
        return separator(text);
    }

    /** One level of indentation, as the file first uses it. */
    public String indentStep() {
        return indentUnit(text);
    }

    /** The indentation of the line that holds an offset. */
    public String indentAt(int offset) {
        return indent(text, offset);
    }

    /** The indentation for a new line inside a phrase: that of its first indented line, or one step more. */
    public String indentInside(Phrase phrase) {
        String outside = indentAt(phrase.start());
        return phrase.tokens().stream()
                .skip(1)
                .filter(token -> isFirstOnLine(token.offset()))
                .map(token -> indentAt(token.offset()))
                .filter(indent -> indent.length() > outside.length())
                .findFirst()
                .orElseGet(() -> outside + indentStep());
    }

    public boolean isFirstOnLine(int offset) {
        return startsLine(skipBlanksBack(offset));
    }

    public boolean spansLines(int start, int end) {
        return LINE_END.matcher(text).region(start, end).find();
    }

    /** Where the white space and comments that follow a token on its line stop. */
    public int skipTrailer(int tokenEnd) {
        int offset = skipBlanks(tokenEnd);
        Matcher comment = COMMENT.matcher(text);
        while (comment.region(offset, text.length()).lookingAt()) {
            offset = skipBlanks(comment.end());
        }
        return offset;
    }

    /** The comments in a stretch that holds no token. */
    public List<Token> comments(int start, int end) {
        return COMMENT.matcher(text)
                .region(start, end)
                .results()
                .map(found -> new Token(found.start(), found.group()))
                .toList();
    }

    /** The comments between the tokens of a phrase. */
    public List<Token> comments(Phrase phrase) {
        List<Token> comments = new ArrayList<>();
        for (int i = 1; i < phrase.size(); i++) {
            comments.addAll(comments(
                    phrase.tokens().get(i - 1).end(), phrase.tokens().get(i).offset()));
        }
        return comments;
    }

    /** A phrase with the comments that end its last line, if nothing else shares its lines. */
    public Phrase withTrailer(Phrase phrase) {
        List<Token> tokens = new ArrayList<>(phrase.tokens());
        int end = skipTrailer(phrase.end());
        if (isFirstOnLine(phrase.start()) && endsLine(end)) {
            tokens.addAll(comments(phrase.end(), end));
        }
        return new Phrase(tokens);
    }

    /** A phrase's lines, with its comments, without its own indentation, and with some tokens spelt anew. */
    public List<String> excerpt(Phrase phrase, Map<Token, String> respelt) {
        String indent = indentAt(phrase.start());
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        int offset = phrase.start();
        for (Token token : phrase.tokens()) {
            String[] gap = LINE_END.split(text.substring(offset, token.offset()), -1);
            line.append(gap[0]);
            for (int i = 1; i < gap.length; i++) {
                lines.add(line.toString());
                line = new StringBuilder(gap[i].startsWith(indent) ? gap[i].substring(indent.length()) : gap[i]);
            }
            line.append(respelt.getOrDefault(token, token.text()));
            offset = token.end();
        }
        lines.add(line.toString());
        return lines;
    }

    boolean startsLine(int offset) {
        return offset == 0 || isBreak(text.charAt(offset - 1));
    }

    public boolean endsLine(int offset) {
        return offset == text.length() || isBreak(text.charAt(offset));
    }

    int skipBlanks(int offset) {
        int end = offset;
        while (end < text.length() && isBlank(text.charAt(end))) {
            end++;
        }
        return end;
    }

    int skipBlanksBack(int offset) {
        int start = offset;
        while (start > 0 && isBlank(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    int skipLineEnd(int offset) {
        return Math.min(text.length(), offset + (text.startsWith("\r\n", offset) ? 2 : 1));
    }

    private static boolean isBreak(char character) {
        return character == '\n' || character == '\r';
    }

    private static boolean isBlank(char character) {
        return character == '\t' || Character.isSpaceChar(character);
    }
}
