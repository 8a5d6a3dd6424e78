package dev.unstuck.language.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A stretch that recovery hid, and what it may have said.
 *
 * @param whole the last point before it at which the text was whole
 * @param earlier all the points up to that one
 */
record UnreadText(List<Lexeme> words, Progress whole, List<Progress> earlier) {
    private static final Set<String> DECLARERS = Set.of(
            "type",
            "datatype",
            "record",
            "enumeration",
            "function",
            "interface",
            "platform",
            "robotic",
            "stm",
            "statemachine",
            "operation",
            "controller",
            "module",
            "contract",
            "assertion");
    private static final Set<String> HEADERS = Set.of("package", "import");

    Damage damage(SyntaxMessage message) {
        return new Damage(Rule.SYNTAX, message.text(), message.place(), reach(), lostNames(), changesNames());
    }

    /** Text that does not start a declaration of its own may be the end of the one before it. */
    private Span reach() {
        int wholeEnd = whole.lexeme().end();
        boolean separate = whole.depth() == 0
                && words.size() > 1
                && words.get(0).isOneOf(DECLARERS)
                && whole.next().after(words.get(0)).isPresent();
        return new Span(
                separate ? words.get(0).offset() : Math.max(0, wholeEnd - 1),
                words.isEmpty() ? wholeEnd : words.get(words.size() - 1).end());
    }

    private Set<String> lostNames() {
        Set<String> names = declaredNames(words);
        if (whole.depth() == 0 && words.size() > 1 && words.get(0).kind() == Lexeme.Kind.NAME) {
            names.add(words.get(1).name()); // after a misspelt keyword
        }
        return names;
    }

    /** Whether this may be, or be part of, a package or import line. */
    private boolean changesNames() {
        if (words.stream().anyMatch(word -> word.isOneOf(HEADERS))) {
            return true;
        } else if (whole.depth() > 0 || words.isEmpty() || words.get(0).isOneOf(DECLARERS)) {
            return false;
        }
        boolean afterHeader = earlier.stream()
                .map(Progress::lexeme)
                .filter(word -> word.isOneOf(HEADERS) || word.isOneOf(DECLARERS))
                .reduce((first, second) -> second)
                .map(word -> word.isOneOf(HEADERS))
                .orElse(true);
        return afterHeader || Spelling.nearest(words.get(0).text(), HEADERS).isPresent();
    }

    /** The names that follow a declaring keyword, and the literals of enumerations. */
    static Set<String> declaredNames(List<Lexeme> lexemes) {
        Set<String> names = new HashSet<>();
        boolean declares = false;
        boolean inEnumeration = false;
        for (Lexeme lexeme : lexemes) {
            if (lexeme.kind() == Lexeme.Kind.NAME && (declares || inEnumeration)) {
                names.add(lexeme.name());
            }
            if (!lexeme.isTrivia()) {
                declares = lexeme.isOneOf(DECLARERS);
                inEnumeration = lexeme.is("enumeration") || inEnumeration && !lexeme.is("}") && !declares;
            }
        }
        return names;
    }
}
