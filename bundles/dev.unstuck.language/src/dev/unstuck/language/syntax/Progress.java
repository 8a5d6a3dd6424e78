package dev.unstuck.language.syntax;

import dev.unstuck.model.Notation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How far a text has been read: the last token accepted, its index among the words, and the braces then open. */
record Progress(Lexeme lexeme, int word, int depth, Expectation next) {
    private static final int LONGEST_ENDING = 8;
    private static final int MOST_ENDINGS = 500;
    private static final String NAME = "x";
    private static final List<String> FILLERS =
            List.of(NAME, ")", "]", "|)", "|]", ">", "to", "on", "then", "else", "end", "=", ":=", "set");

    static Progress atStart(Notation notation) {
        return new Progress(new Lexeme(Lexeme.Kind.SPACE, 0, 0, ""), -1, 0, Expectation.atStart(notation));
    }

    /** Empty if the token does not fit. */
    Optional<Progress> after(Lexeme token, int index) {
        return next.after(token).map(following -> new Progress(token, index, depth + token.braces(), following));
    }

    /** What may follow once the open braces are closed, if the file could then end. */
    Optional<Expectation> closed() {
        Optional<Expectation> outer = Optional.of(next);
        for (int i = 0; i < depth; i++) {
            outer = outer.flatMap(expectation -> expectation.after(Lexeme.suppliedBrace(0)));
        }
        return outer.filter(Expectation::mayEnd);
    }

    /** The shortest text that would finish the open construct after one more name. Empty if none is found. */
    String endingAfterName() {
        Map<Progress, String> level =
                filled(NAME).map(named -> Map.of(named, "")).orElse(Map.of());
        for (int length = 0; length < LONGEST_ENDING && level.size() < MOST_ENDINGS; length++) {
            Map<Progress, String> longer = new LinkedHashMap<>();
            for (Map.Entry<Progress, String> ending : level.entrySet()) {
                if (ending.getKey().closed().isPresent()) {
                    return ending.getValue();
                }
                FILLERS.forEach(filler -> ending.getKey()
                        .filled(filler)
                        .ifPresent(further -> longer.put(further, ending.getValue() + " " + filler)));
            }
            level = longer;
        }
        return "";
    }

    private Optional<Progress> filled(String filler) {
        return after(new Lexeme(filler.equals(NAME) ? Lexeme.Kind.NAME : Lexeme.Kind.KEYWORD, 0, 0, filler), word + 1);
    }
}
