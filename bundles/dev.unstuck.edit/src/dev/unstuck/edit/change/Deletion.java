package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Roles;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.edit.text.Token;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Named;
import dev.unstuck.model.Node;
import dev.unstuck.model.Notation;
import dev.unstuck.model.Part;
import dev.unstuck.model.UnstuckPackage;
import dev.unstuck.model.Variable;
import dev.unstuck.model.VariableGroup;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Deletes elements with the edges attached to them, and the commas and keywords that they leave over. */
final class Deletion {

    private final Draft draft;
    private final Set<EObject> doomed = new LinkedHashSet<>();

    private Deletion(Draft draft) {
        this.draft = draft;
    }

    static void of(Draft draft, List<String> keys) {
        Deletion deletion = new Deletion(draft);
        for (String key : keys) {
            Keys.find(draft.unit(), key).ifPresentOrElse(deletion.doomed::add, () -> draft.patch()
                    .remove(draft.declaration(key).phrase()));
        }
        Group group = Group.of(deletion.doomed.stream()
                .filter(element -> element instanceof Node || element instanceof Part)
                .map(Named.class::cast)
                .toList());
        deletion.doomed.addAll(group.edges());
        deletion.doomed.addAll(group.crossing());
        deletion.run();
    }

    private void run() {
        doomed.forEach(element -> draft.patch().remove(Phrase.of(element)));
        for (EObject container :
                doomed.stream().map(EObject::eContainer).distinct().toList()) {
            if (container instanceof VariableGroup group) {
                tidy(group);
            } else if (container instanceof Machine machine && draft.notation() == Notation.STM) {
                tidy(machine);
            }
        }
    }

    private void tidy(VariableGroup group) {
        List<Variable> variables = group.getVariables();
        List<Token> marks = Phrase.of(group).without(variables).tokens();
        boolean keptOne = false;
        // The keyword comes before the first variable, and a comma may come before each other one.
        for (int i = 0; i < variables.size(); i++) {
            boolean kept = !doomed.contains(variables.get(i));
            if (i > 0 && i < marks.size() && !(kept && keptOne)) {
                draft.patch().remove(Phrase.of(marks.get(i)));
            }
            keptOne |= kept;
        }
        if (!keptOne) {
            draft.patch().remove(Phrase.of(marks.get(0)));
        }
    }

    private void tidy(Machine machine) {
        Set<String> gone = new HashSet<>();
        for (Node node : machine.getNodes()) {
            if (doomed.contains(node) && !Keys.isRepeat(node)) {
                Refused.unless(
                        !Roles.isInitial(node),
                        node.getName() + " is the initial node. Make another one initial first.");
                gone.add(node.getName());
            }
        }
        List<Phrase> finals = Phrase.each(machine, UnstuckPackage.Literals.MACHINE__FINALS);
        List<Phrase> goneFinals = finals.stream()
                .filter(name -> gone.contains(name.last().name()))
                .toList();
        goneFinals.forEach(draft.patch()::remove);
        if (!finals.isEmpty() && finals.size() == goneFinals.size()) {
            Section.FINALS.drop(draft, machine);
        }
        dropIfEmptied(Section.EVENTS, machine, machine.getEvents());
        dropIfEmptied(Section.TRANSITIONS, machine, machine.getTransitions());
    }

    private void dropIfEmptied(Section section, Machine machine, List<? extends EObject> items) {
        if (!items.isEmpty() && doomed.containsAll(items)) {
            section.drop(draft, machine);
        }
    }
}
