package dev.unstuck.semantics.system;

import dev.unstuck.semantics.term.Term;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A guard as its author wrote it, cut at the names whose values can be filled in. */
public record GuardText(List<Piece> pieces) {

    public static final GuardText NONE = new GuardText(List.of());

    /** A stretch of text, with what it stands for if it is the name of a variable or constant. */
    public record Piece(String text, Optional<Term> meaning) {}

    public String asWritten() {
        return filledIn(term -> Optional.empty());
    }

    /** The text with each name replaced by its value, where there is one. */
    public String filledIn(Function<Term, Optional<String>> values) {
        StringBuilder text = new StringBuilder();
        pieces.forEach(piece -> text.append(piece.meaning().flatMap(values).orElse(piece.text())));
        return text.toString();
    }
}
