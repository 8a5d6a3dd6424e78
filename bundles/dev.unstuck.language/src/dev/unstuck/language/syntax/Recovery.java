package dev.unstuck.language.syntax;

import dev.unstuck.model.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Makes broken text parse, by hiding each broken stretch and supplying missing braces. It records what each repair puts
 * in doubt, so that no verdict is given on a component that may have lost a part.
 */
final class Recovery {
    private static final int MOST_ERRORS = 50;
    /** Errors that follow another this closely are taken to be its echo. */
    private static final int QUIET_TOKENS = 4;

    private final String text;
    private final Notation notation;
    private final List<Lexeme> lexemes;
    private final List<Lexeme> words;
    private final List<Progress> steps = new ArrayList<>();
    private final List<Damage> damage = new ArrayList<>();

    Recovery(Notation notation, String text, List<Lexeme> lexemes) {
        this.text = text;
        this.notation = notation;
        this.lexemes = lexemes;
        this.words = lexemes.stream().filter(lexeme -> !lexeme.isTrivia()).toList();
        steps.add(Progress.atStart(notation));
    }

    List<Damage> damage() {
        return damage;
    }

    List<Lexeme> repair() {
        read(true);
        return withRepairs();
    }

    /** Reads a text that is still being typed, and leaves its last construct open. */
    Unfinished unfinished() {
        read(false);
        return new Unfinished(last().next().options(), last().endingAfterName());
    }

    private void read(boolean toTheEnd) {
        int at = 0;
        int resumed = -1;
        while (at < words.size() || toTheEnd && !last().next().mayEnd()) {
            if (at < words.size() && accept(words.get(at), at)) {
                at++;
            } else {
                at = recover(at, resumed);
                resumed = at;
            }
        }
    }

    private boolean accept(Lexeme lexeme, int word) {
        return last().after(lexeme, word).map(steps::add).orElse(false);
    }

    /** Goes back to where the text was last whole, and on to a word that fits there. Returns that word's index. */
    private int recover(int at, int resumed) {
        boolean echo = !damage.isEmpty() && at - resumed < QUIET_TOKENS;
        SyntaxMessage message = echo
                ? new SyntaxMessage(
                        damage.get(damage.size() - 1).place(),
                        damage.get(damage.size() - 1).message())
                : SyntaxMessage.of(notation, text, words, at, last().next());
        int open = last().depth();
        while (last().closed().isEmpty()) {
            steps.remove(steps.size() - 1);
        }
        Progress whole = last();
        int to = damage.size() >= MOST_ERRORS
                ? words.size()
                : resumption(at == resumed ? at + 1 : at, at, open - whole.depth());
        List<Lexeme> hidden = words.subList(Math.min(at, whole.word() + 1), to);
        damage.add(new UnreadText(hidden, whole, steps).damage(message));
        if (to == words.size() || whole.next().after(words.get(to)).isEmpty()) {
            closeBraces(to);
        }
        return to;
    }

    /** The first keyword that fits in the same block, or that starts both a line and a top-level declaration. */
    private int resumption(int earliest, int at, int unclosed) {
        Expectation outermost = last().closed().orElseThrow();
        int open = unclosed;
        for (int i = at; i < words.size(); i++) {
            Lexeme word = words.get(i);
            boolean anchor = word.kind() == Lexeme.Kind.KEYWORD && word.isWord()
                    || word.is("}")
                    || word.kind() == Lexeme.Kind.SKIPPED;
            if (i >= earliest
                    && anchor
                    && (open <= 0 && last().next().after(word).isPresent()
                            || startsLine(word) && outermost.after(word).isPresent())) {
                return i;
            }
            open += word.braces();
        }
        return words.size();
    }

    private boolean startsLine(Lexeme word) {
        return word.offset() == 0 || text.charAt(word.offset() - 1) == '\n';
    }

    private void closeBraces(int before) {
        while (last().depth() > 0) {
            accept(Lexeme.suppliedBrace(words.get(before - 1).end()), before - 1);
        }
    }

    private List<Lexeme> withRepairs() {
        List<Lexeme> repaired = new ArrayList<>();
        Deque<Lexeme> accepted =
                steps.stream().skip(1).map(Progress::lexeme).collect(Collectors.toCollection(ArrayDeque::new));
        for (Lexeme lexeme : lexemes) {
            repaired.add(
                    accepted.peek() == lexeme
                            ? accepted.pop()
                            : lexeme.isTrivia() ? lexeme : lexeme.as(Lexeme.Kind.SPACE));
            while (Lexeme.suppliedBrace(lexeme.end()).equals(accepted.peek())) {
                repaired.add(accepted.pop());
            }
        }
        return repaired;
    }

    private Progress last() {
        return steps.get(steps.size() - 1);
    }
}
