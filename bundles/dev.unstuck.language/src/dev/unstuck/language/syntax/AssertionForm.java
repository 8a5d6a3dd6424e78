package dev.unstuck.language.syntax;

import dev.unstuck.language.syntax.Lexeme.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides whether an item of a file of claims has the form of an assertion that can be checked. */
final class AssertionForm {
    private final List<Lexeme> words;
    private int at;

    private AssertionForm(List<Lexeme> item) {
        this.words = new ArrayList<>(item);
    }

    /** The item with its names marked as names and its full stop hidden, if it has such a form. */
    static Optional<List<Lexeme>> read(List<Lexeme> item) {
        AssertionForm form = new AssertionForm(item);
        return form.assertion() ? Optional.of(form.words) : Optional.empty();
    }

    private boolean assertion() {
        if (!take("timed")) {
            take("untimed");
        }
        if (!(take("assertion") && name() && take(":") && path() && claim() && (!take("with") || bindings()))) {
            return false;
        }
        if (take(".")) {
            words.set(at - 1, words.get(at - 1).as(Kind.SPACE));
        }
        return at == words.size();
    }

    private boolean claim() {
        if (take("is")) {
            take("not");
            return take("deadlock-free")
                    || take("divergence-free")
                    || take("deterministic")
                    || take("reachable") && take("in") && path();
        }
        return take("terminates") || take("does") && take("not") && take("terminate");
    }

    private boolean bindings() {
        if (at < words.size() && words.get(at).text().equals("constants") && !sees(at + 1, "set")) {
            words.set(at, words.get(at).as(Kind.SPACE));
            at++;
        }
        boolean more = true;
        while (more) {
            if (!take("constant")) {
                take("parameter");
            }
            if (!(path() && (!take("of") || path()) && take("set") && take("to") && value())) {
                return false;
            }
            boolean comma = take(",");
            more = take("and") || comma;
        }
        return true;
    }

    private boolean value() {
        int start = at;
        while (at < words.size() && !startsNextBinding() && !(at == words.size() - 1 && sees(at, "."))) {
            words.set(at, ClaimScanner.asName(words.get(at)));
            at++;
        }
        return at > start;
    }

    private boolean startsNextBinding() {
        int next = sees(at, ",") ? at + 1 : at;
        next += sees(next, "and") ? 1 : 0;
        return next > at && (sees(next, "constant") || sees(next, "parameter") || namesWhatIsSet(next));
    }

    private boolean namesWhatIsSet(int start) {
        int end = start;
        while (end < words.size() && (words.get(end).isWord() || sees(end, "::")) && !sees(end, "set")) {
            end++;
        }
        return sees(end, "set") && sees(end + 1, "to");
    }

    private boolean path() {
        boolean named = name();
        while (named && take("::")) {
            named = name();
        }
        return named;
    }

    private boolean name() {
        if (at == words.size() || !words.get(at).isWord()) {
            return false;
        }
        words.set(at, words.get(at).as(Kind.NAME));
        at++;
        return true;
    }

    private boolean take(String keyword) {
        boolean seen = sees(at, keyword);
        at += seen ? 1 : 0;
        return seen;
    }

    private boolean sees(int index, String keyword) {
        return index < words.size() && words.get(index).is(keyword);
    }
}
