package dev.unstuck.verify.session;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Recognises an edit that changes nothing in a project but the guard of one top-level transition. */
final class GuardEdit {
    private GuardEdit() {}

    /** The transition in the newer machine, if the texts are the same before its guard and after it. */
    static Optional<Transition> between(Behaviour older, Behaviour newer) {
        String oldText = SourceFile.of(older).source().text();
        String newText = SourceFile.of(newer).source().text();
        int index = transitionAt(newer, Arrays.mismatch(oldText.toCharArray(), newText.toCharArray()));
        if (index < 0
                || index >= older.getTransitions().size()
                || !othersOf(older).equals(othersOf(newer))) {
            return Optional.empty();
        }
        Transition before = older.getTransitions().get(index);
        Transition after = newer.getTransitions().get(index);
        if (before.getCondition() == null || after.getCondition() == null) {
            return Optional.empty();
        }
        SourceRange was = SourceRange.of(before.getCondition());
        SourceRange is = SourceRange.of(after.getCondition());
        boolean sameAround = oldText.substring(0, was.offset()).equals(newText.substring(0, is.offset()))
                && oldText.substring(was.end()).equals(newText.substring(is.end()));
        return sameAround ? Optional.of(after) : Optional.empty();
    }

    /** The index of the last transition that starts before the offset; negative if there is none. */
    private static int transitionAt(Behaviour machine, int offset) {
        int low = -1;
        int high = machine.getTransitions().size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (SourceRange.of(machine.getTransitions().get(middle)).offset() < offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private static List<SourceText> othersOf(Behaviour machine) {
        List<SourceText> sources = new ArrayList<>(Project.of(machine).sources());
        sources.remove(SourceFile.of(machine).source());
        return sources;
    }
}
