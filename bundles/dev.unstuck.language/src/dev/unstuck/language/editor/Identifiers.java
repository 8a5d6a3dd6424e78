package dev.unstuck.language.editor;

import dev.unstuck.language.syntax.Lexeme;
import dev.unstuck.language.syntax.Limits;
import dev.unstuck.language.syntax.Scanner;
import dev.unstuck.model.Notation;
import java.util.Optional;

/** What may be used as a name. */
public final class Identifiers {

    private Identifiers() {}

    /** Why the text cannot be a name in this notation, if it cannot. */
    public static Optional<String> problem(Notation notation, String name) {
        if (name.isBlank()) {
            return Optional.of("A name cannot be empty.");
        } else if (!name.matches("[A-Za-z_][A-Za-z_0-9]*") || name.length() > Limits.TOKEN_LENGTH) {
            return Optional.of("'" + name
                    + "' is not a name: use the letters A to Z, digits and '_', and do not start with a digit.");
        }
        boolean keyword = Scanner.scan(notation == Notation.CLAIMS ? Notation.RCT : notation, name)
                        .get(0)
                        .kind()
                != Lexeme.Kind.NAME;
        return keyword ? Optional.of("'" + name + "' is a keyword.") : Optional.empty();
    }

    /** The name as it must be written: with a caret if it is a keyword. */
    static String written(Notation notation, String name) {
        return problem(notation, name).isPresent() ? "^" + name : name;
    }
}
