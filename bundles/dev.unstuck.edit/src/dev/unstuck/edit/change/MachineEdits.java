package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.text.Lines;
import dev.unstuck.language.editor.Identifiers;
import dev.unstuck.model.Notation;
import java.util.List;

/** Starts a state machine. */
final class MachineEdits {

    private MachineEdits() {}

    static void add(Draft draft, String name) {
        Identifiers.problem(draft.notation(), name).ifPresent(problem -> {
            throw new Refused(problem);
        });
        Refused.unless(draft.project().find(Keys.member(draft.unit(), name)).isEmpty(), name + " is already declared.");
        Lines lines = draft.lines();
        String step = lines.indentStep();
        List<String> machine = draft.notation() == Notation.RCT
                ? List.of("stm " + name + " {", "}")
                : List.of("statemachine " + name, step + "states", step + step + "S0", step + "initial S0");
        String text = lines.text();
        int blankLines = text.isEmpty() ? 0 : lines.isFirstOnLine(text.length()) ? 1 : 2;
        draft.patch()
                .insert(
                        text.length(),
                        lines.lineEnd().repeat(blankLines) + String.join(lines.lineEnd(), machine) + lines.lineEnd());
        draft.created(draft.unit(), name);
    }
}
