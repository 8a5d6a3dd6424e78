package dev.unstuck.language.syntax;

import dev.unstuck.model.Notation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Recognises the usual slips behind a token that does not fit, and says how to mend them. */
record Slip(Notation notation, Lexeme before, Lexeme found, Lexeme next, List<Expectation.Option> options) {
    private static final Map<String, String> OTHER_LANGUAGES =
            Map.of("and", "/\\", "or", "\\/", "&", "/\\", "|", "\\/", "implies", "=>");
    private static final Set<String> BINDERS = Set.of("forall", "exists", "exists1", "lambda", "not", "let", "the");
    private static final Set<String> SECTIONS = Set.of("consts", "vars", "events", "states", "initial", "finals");
    private static final Set<String> DATA = Set.of("type", "datatype", "record", "enumeration", "function");
    private static final Set<String> COMPONENTS =
            Set.of("stm", "interface", "controller", "module", "operation", "robotic");

    Optional<String> advice() {
        return Stream.of(operator(), separator(), order(), keyword())
                .filter(Objects::nonNull)
                .findFirst();
    }

    private String operator() {
        if (offers("/\\") && OTHER_LANGUAGES.containsKey(found.text())) {
            return "Write " + OTHER_LANGUAGES.get(found.text()) + " in place of '" + found.text() + "'.";
        } else if (offers("/\\") && found.is("=")) {
            return "To compare two values, write '==' in place of '='.";
        } else if (offers("true") && found.is("!")) {
            return "Write 'not' in place of '!'.";
        } else if (before.is("<") && found.is(">")) {
            return "Write '!=' in place of '<>'.";
        } else if (offers("true") && found.isOneOf(BINDERS)) {
            return "Put parentheses around the expression that starts with '" + found.text() + "'.";
        } else if (offers(":=") && found.is("=")) {
            return "In a .stm file, an assignment is written ':='.";
        }
        return notation == Notation.RCT && offers("=") && found.is(":") && next.is("=")
                ? "In a .rct file, an assignment is written '='."
                : null;
    }

    private String separator() {
        if (before.is(";") && offers("skip") && found.kind() == Lexeme.Kind.KEYWORD) {
            return "An action is missing after ';', which stands only between two actions.";
        }
        boolean listGoesOn = offers("}") || offers("statemachine");
        return listGoesOn && (found.is(",") || found.is(";"))
                ? "Remove this '" + found.text() + "': white space separates these items."
                : null;
    }

    private String order() {
        if (found.text().equals(notation == Notation.RCT ? "statemachine" : "stm") && offers("enumeration")) {
            return "'" + found.text() + "' starts a machine in a " + (notation == Notation.RCT ? ".stm" : ".rct")
                    + " file. Change this file's extension, or its notation.";
        } else if (offers("statemachine") && found.isOneOf(SECTIONS) && !offers("enumeration")) {
            return "A machine's sections come once each, in the order consts, vars, events, states, initial, finals, transitions.";
        } else if (offers("statemachine") && DATA.contains(found.text()) && !offers("enumeration")) {
            return "Types and functions come before the machine.";
        } else if ((found.is("trigger") || found.is("condition"))
                && (offers("action") || offers(";"))
                && !next.is(":")) {
            return "A transition's clauses come once each, in the order trigger, condition, action.";
        }
        return offers("}") && (found.isOneOf(COMPONENTS) || found.isOneOf(DATA)) && next.kind() == Lexeme.Kind.NAME
                ? "'" + found.text() + "' cannot stand inside this block. Is a '}' missing before it?"
                : null;
    }

    private String keyword() {
        boolean wantsName = options.stream().anyMatch(option -> "ID".equals(option.terminal()));
        boolean usedAsName = next.is(":") || options.size() == 1 && next.kind() != Lexeme.Kind.NAME;
        if (found.kind() == Lexeme.Kind.KEYWORD && found.isWord() && wantsName && usedAsName) {
            return "'" + found.text() + "' is a keyword. Choose another name, or write ^" + found.text() + ".";
        }
        List<String> keywords = options.stream()
                .map(Expectation.Option::keyword)
                .filter(Objects::nonNull)
                .toList();
        return found.kind() != Lexeme.Kind.NAME
                ? null
                : Spelling.nearest(found.text(), keywords)
                        .map(keyword -> "'" + found.text() + "' does not fit here. Did you mean '" + keyword + "'?")
                        .orElse(null);
    }

    private boolean offers(String keyword) {
        return SyntaxMessage.offers(options, keyword);
    }
}
