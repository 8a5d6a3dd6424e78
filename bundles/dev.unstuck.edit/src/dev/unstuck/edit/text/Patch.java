package dev.unstuck.edit.text;

import dev.unstuck.language.editor.TextEdit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects the edits that one operation makes to one file, and lays them out in that file's style. */
public final class Patch {

    private static final Comparator<TextEdit> IN_ORDER =
            Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::length);

    private final Lines lines;
    private final List<TextEdit> edits = new ArrayList<>();
    private final List<Phrase> removals = new ArrayList<>();

    public Patch(String text) {
        lines = new Lines(text);
    }

    public Lines lines() {
        return lines;
    }

    public void add(TextEdit edit) {
        edits.add(edit);
    }

    public void insert(int offset, String text) {
        replace(offset, offset, text);
    }

    /** Adds lines below the one on which a token ends. What else is on that line moves below them. */
    public void insertLines(int tokenEnd, List<String> added, String indent, String indentOfRest) {
        StringBuilder text = new StringBuilder();
        added.forEach(line -> text.append(lines.lineEnd()).append(line.isBlank() ? "" : indent + line));
        int next = lines.skipTrailer(tokenEnd);
        if (lines.endsLine(next)) {
            insert(next, text.toString());
        } else {
            replace(lines.skipBlanksBack(next), next, text + lines.lineEnd() + indentOfRest);
        }
    }

    /** Removes a phrase, with the comments inside it and the white space that it would leave over. */
    public void remove(Phrase phrase) {
        removals.add(phrase);
    }

    /** Removes a phrase but not the comments inside it. */
    public void erase(Phrase phrase) {
        String comments = commentsOf(phrase);
        if (comments.isEmpty()) {
            remove(phrase);
        } else {
            replace(phrase.start(), phrase.end(), comments);
        }
    }

    /** Replaces a phrase but not the comments inside it. */
    public void replace(Phrase phrase, String text) {
        if (!phrase.text().equals(text)) {
            replace(phrase.start(), phrase.end(), commentsOf(phrase) + text);
        }
    }

    /** Turns one phrase into another, leaving alone the tokens that both begin and end with. */
    public void rewrite(Phrase old, Phrase wanted) {
        int most = Math.min(old.size(), wanted.size());
        int head = 0;
        while (head < most
                && old.tokens().get(head).is(wanted.tokens().get(head).text())) {
            head++;
        }
        if (head == old.size() && head == wanted.size()) {
            return;
        }
        // The part that is replaced must have a token on either side, and white space or nothing around it.
        head = Math.min(head, most - 1);
        int tail = 0;
        while (head + tail < most - 1
                && fromEnd(old, tail).is(fromEnd(wanted, tail).text())) {
            tail++;
        }
        while (head > 0 && touches(old, head)) {
            head--;
        }
        while (tail > 0 && touches(old, old.size() - tail)) {
            tail--;
        }
        replace(
                old.slice(head, old.size() - tail),
                wanted.slice(head, wanted.size() - tail).text());
    }

    /** The edits, sorted and disjoint. */
    public List<TextEdit> edits() {
        List<TextEdit> all = new ArrayList<>(edits);
        removals.sort(Comparator.comparingInt(Phrase::start));
        for (int i = 0; i < removals.size(); ) {
            int start = removals.get(i).start();
            int end = start;
            while (i < removals.size() && removals.get(i).start() <= lines.skipBlanks(end)) {
                end = Math.max(end, removals.get(i++).end());
            }
            all.add(removal(start, end));
        }
        all.sort(IN_ORDER);
        return disjoint(all);
    }

    private TextEdit removal(int start, int end) {
        int before = lines.skipBlanksBack(start);
        int after = lines.skipBlanks(end);
        if (!lines.startsLine(before)) {
            boolean spaced = after > end || lines.endsLine(end) || lines.text().charAt(end) == ',';
            return spaced ? between(before, end, "") : between(start, end, "");
        }
        return lines.endsLine(after) ? between(before, lines.skipLineEnd(after), "") : between(start, after, "");
    }

    /** Neighbouring edits may both claim the white space between them; the first one gets it. */
    private static List<TextEdit> disjoint(List<TextEdit> sorted) {
        List<TextEdit> disjoint = new ArrayList<>();
        int free = 0;
        for (TextEdit edit : sorted) {
            int start = Math.max(free, edit.offset());
            free = Math.max(start, edit.end());
            disjoint.add(between(start, free, edit.text()));
        }
        return disjoint;
    }

    private String commentsOf(Phrase phrase) {
        StringBuilder kept = new StringBuilder();
        for (Token comment : lines.comments(phrase)) {
            boolean toLineEnd = comment.text().startsWith("//");
            kept.append(comment.text()).append(toLineEnd ? lines.lineEnd() + lines.indentAt(phrase.start()) : " ");
        }
        return kept.toString();
    }

    private void replace(int start, int end, String text) {
        add(between(start, end, text));
    }

    private static TextEdit between(int start, int end, String text) {
        return new TextEdit(start, end - start, text);
    }

    private static Token fromEnd(Phrase phrase, int index) {
        return phrase.tokens().get(phrase.size() - 1 - index);
    }

    private static boolean touches(Phrase phrase, int index) {
        return phrase.tokens().get(index - 1).end()
                == phrase.tokens().get(index).offset();
    }
}
