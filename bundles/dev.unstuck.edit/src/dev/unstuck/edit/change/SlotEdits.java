package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Slot;
import dev.unstuck.edit.text.Lines;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.model.Named;
import java.util.List;
import java.util.Map;

/** Sets the slots of a transition or a state, and touches only those that differ. */
final class SlotEdits {

    private SlotEdits() {}

    static void set(Draft draft, Named element, Map<Slot, Phrase> wanted) {
        Map<Slot, Phrase> old = Slot.of(element);
        int previous = Slot.start(element);
        for (Slot slot : Slot.values()) {
            if (old.containsKey(slot) && wanted.containsKey(slot)) {
                draft.patch().rewrite(old.get(slot), wanted.get(slot));
                previous = old.get(slot).end();
            } else if (old.containsKey(slot)) {
                draft.patch().erase(old.get(slot));
            } else if (wanted.containsKey(slot)) {
                insert(draft, Phrase.of(element), previous, wanted.get(slot).text());
            }
        }
    }

    private static void insert(Draft draft, Phrase element, int previous, String slot) {
        Lines lines = draft.lines();
        if (lines.spansLines(element.start(), element.end()) && lines.endsLine(lines.skipTrailer(previous))) {
            String indent = lines.indentInside(element);
            draft.patch().insertLines(previous, List.of(slot), indent, indent);
        } else {
            boolean crowded = !lines.endsLine(previous)
                    && !Character.isWhitespace(lines.text().charAt(previous));
            draft.patch().insert(previous, " " + slot + (crowded ? " " : ""));
        }
    }
}
