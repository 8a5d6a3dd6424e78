package dev.unstuck.language.syntax;

import dev.unstuck.model.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Makes broken text parse, by hiding each broken stretch and supplying missing braces. It records what each repair puts
 * in doubt, so that no verdict is given on a component that may have lost a part.
 */
final class Recovery {
    private static final int MOST_ERRORS = 50;
    /** Errors that follow another this closely are taken to be its echo. */
    private static final int QUIET_TOKENS = 4;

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
    private static final int LONGEST_ENDING = 8;
    private static final int MOST_ENDINGS = 500;
    private static final List<String> FILLERS =
            List.of("x", ")", "]", "|)", "|]", ">", "to", "on", "then", "else", "end", "=", ":=", "set");
    private static final Set<String> HEADERS = Set.of("package", "import");

    private final String text;
    private final Notation notation;
    private final List<Lexeme> lexemes;
    private final List<Lexeme> words;
    private final List<Step> steps = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();
    private final Lexeme endOfFile;

    /** A token that was accepted, its index among the words, the braces then open, and what may follow it. */
    private record Step(Lexeme lexeme, int word, int depth, Expectation next) {}

    Recovery(Dialect dialect, String text, List<Lexeme> lexemes) {
        this.text = text;
        this.notation = dialect.notation();
        this.lexemes = lexemes;
        this.words = lexemes.stream().filter(lexeme -> !lexeme.isTrivia()).toList();
        int end = words.isEmpty() ? 0 : words.get(words.size() - 1).end();
        this.endOfFile = new Lexeme(Lexeme.Kind.SPACE, end, end, "");
        steps.add(new Step(new Lexeme(Lexeme.Kind.SPACE, 0, 0, ""), -1, 0, Expectation.atStart(notation)));
    }

    List<Damage> damage() {
        return damage;
    }

    List<Lexeme> repair() {
        read(true);
        return withRepairs();
    }

    /** What may follow a text that is still being typed, and the tokens that would finish its last construct. */
    Unfinished unfinished() {
        read(false);
        Optional<Step> named = after(last(), new Lexeme(Lexeme.Kind.NAME, 0, 0, "x"));
        return new Unfinished(
                last().next.options(), named.flatMap(Recovery::shortestEnding).orElse(""));
    }

    private static Optional<String> shortestEnding(Step start) {
        Map<Step, String> level = Map.of(start, "");
        for (int length = 0; length < LONGEST_ENDING && level.size() < MOST_ENDINGS; length++) {
            Map<Step, String> longer = new LinkedHashMap<>();
            for (Map.Entry<Step, String> ending : level.entrySet()) {
                if (closed(ending.getKey()).isPresent()) {
                    return Optional.of(ending.getValue());
                }
                for (String word : FILLERS) {
                    Lexeme filler = new Lexeme(word.equals("x") ? Lexeme.Kind.NAME : Lexeme.Kind.KEYWORD, 0, 0, word);
                    after(ending.getKey(), filler).ifPresent(step -> longer.put(step, ending.getValue() + " " + word));
                }
            }
            level = longer;
        }
        return Optional.empty();
    }

    private static Optional<Step> after(Step step, Lexeme lexeme) {
        return step.next.after(lexeme).map(next -> new Step(lexeme, step.word + 1, step.depth + nesting(lexeme), next));
    }

    private void read(boolean toTheEnd) {
        int at = 0;
        int resumed = -1;
        while (at < words.size() || toTheEnd && !last().next.mayEnd()) {
            if (at < words.size() && accept(words.get(at), at)) {
                at++;
            } else {
                at = recover(at, resumed);
                resumed = at;
            }
        }
    }

    private boolean accept(Lexeme lexeme, int word) {
        Optional<Expectation> next = last().next.after(lexeme);
        next.ifPresent(expectation -> steps.add(new Step(lexeme, word, last().depth + nesting(lexeme), expectation)));
        return next.isPresent();
    }

    /** Goes back to where the text was last whole, and on to a word that fits there. Returns that word's index. */
    private int recover(int at, int resumed) {
        Lexeme found = at < words.size() ? words.get(at) : endOfFile;
        SyntaxMessage message = SyntaxMessage.of(notation, text, words, at, last().next);
        int open = last().depth;
        while (closed(last()).isEmpty()) {
            steps.remove(steps.size() - 1);
        }
        Step whole = last();
        int from = Math.min(at, whole.word + 1);
        boolean stuck = at == resumed || from == resumed && from == at;
        int to = damage.size() >= MOST_ERRORS ? words.size() : resumption(stuck ? at + 1 : at, at, open - whole.depth);
        to = Math.min(to, words.size());
        if (to == words.size() || last().next.after(words.get(to)).isEmpty()) {
            closeBraces(to);
        }
        List<Lexeme> hidden = words.subList(from, to);
        boolean echo = !damage.isEmpty() && at - resumed < QUIET_TOKENS;
        Damage shown = echo ? damage.get(damage.size() - 1) : null;
        damage.add(new Damage(
                Rule.SYNTAX,
                echo ? shown.message() : message.text(),
                echo ? shown.place() : message.place(),
                reach(whole, hidden, found),
                lostNames(whole, hidden),
                changesNames(whole, hidden)));
        return to;
    }

    private int resumption(int earliest, int at, int unclosed) {
        Expectation outermost = closed(last()).orElseThrow();
        int open = unclosed;
        for (int i = at; i < words.size(); i++) {
            Lexeme word = words.get(i);
            boolean anchor = word.kind() == Lexeme.Kind.KEYWORD && word.isWord()
                    || word.is("}")
                    || word.kind() == Lexeme.Kind.SKIPPED;
            if (i >= earliest
                    && anchor
                    && (open <= 0 && last().next.after(word).isPresent()
                            || startsLine(word) && outermost.after(word).isPresent())) {
                return i;
            }
            open += nesting(word);
        }
        return words.size();
    }

    private boolean startsLine(Lexeme word) {
        return word.offset() == 0 || text.charAt(word.offset() - 1) == '\n';
    }

    /** What may follow once the open braces are closed, if the file could then end. */
    private static Optional<Expectation> closed(Step step) {
        Optional<Expectation> next = Optional.of(step.next);
        for (int i = 0; i < step.depth; i++) {
            next = next.flatMap(expectation -> expectation.after(brace(0)));
        }
        return next.filter(Expectation::mayEnd);
    }

    private void closeBraces(int before) {
        int offset = before == 0 ? 0 : words.get(before - 1).end();
        while (last().depth > 0) {
            accept(brace(offset), before - 1);
        }
    }

    private static Lexeme brace(int offset) {
        return new Lexeme(Lexeme.Kind.KEYWORD, offset, offset, "}");
    }

    private static int nesting(Lexeme lexeme) {
        return lexeme.is("{") || lexeme.is("<{") ? 1 : lexeme.is("}") ? -1 : 0;
    }

    /** Text that does not start a declaration of its own may be the end of the one before it. */
    private static Span reach(Step whole, List<Lexeme> hidden, Lexeme found) {
        int end = hidden.isEmpty()
                ? whole.lexeme.end()
                : hidden.get(hidden.size() - 1).end();
        boolean separate =
                whole.depth == 0 && !hidden.isEmpty() && hidden.get(0).isOneOf(DECLARERS) && hidden.get(0) != found;
        return new Span(separate ? hidden.get(0).offset() : Math.max(0, whole.lexeme.end() - 1), end);
    }

    private static Set<String> lostNames(Step whole, List<Lexeme> hidden) {
        Set<String> names = declaredNames(hidden);
        if (whole.depth == 0 && hidden.size() > 1 && hidden.get(0).kind() == Lexeme.Kind.NAME) {
            names.add(hidden.get(1).name()); // after a misspelt keyword
        }
        return names;
    }

    /** Whether the hidden text may be, or be part of, a package or import line. */
    private boolean changesNames(Step whole, List<Lexeme> hidden) {
        if (hidden.stream().anyMatch(word -> word.isOneOf(HEADERS))) {
            return true;
        } else if (whole.depth > 0 || hidden.isEmpty() || hidden.get(0).isOneOf(DECLARERS)) {
            return false;
        }
        boolean afterHeader = steps.stream()
                .map(Step::lexeme)
                .filter(word -> word.isOneOf(HEADERS) || word.isOneOf(DECLARERS))
                .reduce((first, second) -> second)
                .map(word -> word.isOneOf(HEADERS))
                .orElse(true);
        return afterHeader || Spelling.nearest(hidden.get(0).text(), HEADERS).isPresent();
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

    private List<Lexeme> withRepairs() {
        List<Lexeme> repaired = new ArrayList<>();
        int step = 1;
        for (Lexeme lexeme : lexemes) {
            boolean kept = step < steps.size() && steps.get(step).lexeme == lexeme;
            repaired.add(kept || lexeme.isTrivia() ? lexeme : lexeme.as(Lexeme.Kind.SPACE));
            step += kept ? 1 : 0;
            while (step < steps.size()
                    && steps.get(step).lexeme.offset() == steps.get(step).lexeme.end()
                    && steps.get(step).lexeme.offset() <= lexeme.end()) {
                repaired.add(steps.get(step).lexeme);
                step++;
            }
        }
        return repaired;
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }
}
