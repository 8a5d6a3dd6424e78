package dev.unstuck.edit.change;

import dev.unstuck.edit.text.Lines;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.edit.text.Token;
import dev.unstuck.model.Machine;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The lists that a machine consists of in the paper's notation, in their order. */
enum Section {
    CONSTS,
    VARS,
    EVENTS,
    STATES,
    INITIAL,
    FINALS,
    TRANSITIONS;

    /** Adds items, each given as its lines, in the style of the list. Starts the list if the machine has none. */
    void add(Draft draft, Machine machine, List<List<String>> items) {
        if (items.isEmpty()) {
            return;
        }
        Lines lines = draft.lines();
        List<String> added = items.stream().flatMap(List::stream).toList();
        Optional<Token> keyword = keywordIn(machine);
        String indent = keyword.or(() -> STATES.keywordIn(machine))
                .map(found -> lines.indentAt(found.offset()))
                .orElseGet(() -> lines.indentInside(Phrase.of(machine)));
        int end = endIn(machine);
        boolean brief = this != TRANSITIONS
                && added.size() == items.size()
                && added.stream().noneMatch(line -> line.contains("//"));
        if (keyword.isEmpty()) {
            List<String> section = brief
                    ? List.of(keyword() + " " + String.join(separator(), added))
                    : Stream.concat(Stream.of(keyword()), added.stream().map(line -> lines.indentStep() + line))
                            .toList();
            draft.patch().insertLines(end, section, indent, indent);
        } else if (brief && !lines.spansLines(keyword.get().offset(), end)) {
            draft.patch()
                    .insert(end, (end == keyword.get().end() ? " " : separator()) + String.join(separator(), added));
        } else {
            String inside = lines.indentInside(
                    Phrase.of(machine).from(keyword.get().offset()).before(end));
            draft.patch().insertLines(end, added, inside, indent);
        }
    }

    void add(Draft draft, Machine machine, String item) {
        add(draft, machine, List.of(List.of(item)));
    }

    /** Removes the keyword of a list whose last item goes. */
    void drop(Draft draft, Machine machine) {
        keywordIn(machine).ifPresent(keyword -> draft.patch().remove(Phrase.of(keyword)));
    }

    private String separator() {
        return this == FINALS ? " " : "  ";
    }

    private String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    private Optional<Token> keywordIn(Machine machine) {
        return Phrase.of(machine).tokens().stream()
                .filter(token -> token.is(keyword()))
                .findFirst();
    }

    /** The end of the last token before the lists that come after this one. */
    private int endIn(Machine machine) {
        int next = Stream.of(values())
                .skip(ordinal() + 1L)
                .flatMap(later -> later.keywordIn(machine).stream())
                .mapToInt(Token::offset)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        return Phrase.of(machine).before(next).end();
    }
}
