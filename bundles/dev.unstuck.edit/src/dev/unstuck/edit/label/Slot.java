package dev.unstuck.edit.label;

import dev.unstuck.edit.text.Phrase;
import dev.unstuck.edit.text.Token;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.model.Named;
import dev.unstuck.model.Notation;
import dev.unstuck.model.State;
import dev.unstuck.model.Transition;
import dev.unstuck.model.UnstuckPackage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The places in a transition or a state that its label shows, in the order in which they are written. */
public enum Slot {
    /** A transition's trigger, with its probability, clock resets and deadline. */
    TRIGGER,
    CONDITION,
    ACTION,
    ENTRY,
    DURING,
    EXIT;

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What a transition or a state has in each of its slots, keywords included. */
    public static Map<Slot, Phrase> of(Named element) {
        List<Slot> slots =
                element instanceof State ? List.of(ENTRY, DURING, EXIT) : List.of(TRIGGER, CONDITION, ACTION);
        Phrase body = bodyOf(element);
        Set<Token> own =
                new HashSet<>(body.without(statementsAndExpressions(element)).tokens());
        Map<Slot, List<Token>> tokens = new EnumMap<>(Slot.class);
        Slot current = slots.get(0);
        for (Token token : body.tokens()) {
            for (Slot slot : slots) {
                if (token.is(slot.keyword()) && own.contains(token)) {
                    current = slot;
                    tokens.remove(slot);
                }
            }
            tokens.computeIfAbsent(current, slot -> new ArrayList<>()).add(token);
        }
        Map<Slot, Phrase> phrases = new EnumMap<>(Slot.class);
        tokens.forEach((slot, phrase) -> phrases.put(slot, new Phrase(phrase)));
        return phrases;
    }

    /** The offset after which a transition's or a state's slots begin. */
    public static int start(Named element) {
        if (element instanceof Transition) {
            return Phrase.of(element, UnstuckPackage.Literals.TRANSITION__TARGET)
                    .end();
        }
        int name = Phrase.nameOf(element).end();
        return isBraced(element) ? Phrase.of(element).from(name).first().end() : name;
    }

    private static Phrase bodyOf(Named element) {
        Phrase whole = Phrase.of(element);
        Phrase body = whole.slice(0, whole.size() - (isBraced(element) ? 1 : 0)).from(start(element));
        return body.without(Keys.children(element));
    }

    private static List<EObject> statementsAndExpressions(Named element) {
        return element.eContents().stream()
                .filter(child -> !(child instanceof Named))
                .toList();
    }

    private static boolean isBraced(EObject element) {
        return SourceFile.of(element).unit().getNotation() == Notation.RCT;
    }
}
