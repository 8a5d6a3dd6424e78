package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Labels;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Named;
import dev.unstuck.model.State;
import dev.unstuck.model.Transition;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Carries out the operations of a diagram. Nothing is written: the caller applies the edits that it gets. */
public final class Edits {

    private Edits() {}

    /** Turns an operation on the file at {@code path} into edits to the project's texts, or refuses it. */
    public static Outcome apply(List<SourceText> project, String path, Operation operation) {
        try {
            Draft draft = new Draft(project, path);
            perform(draft, operation);
            return draft.finish();
        } catch (Refused refused) {
            return new Outcome.Refusal(refused.getMessage());
        }
    }

    /** The text that pasting takes, with the edges among the elements. It is empty if nothing can be copied. */
    public static String copy(List<SourceText> project, String path, List<String> keys) {
        try {
            return Clipboard.write(new Draft(project, path), keys);
        } catch (Refused refused) {
            return "";
        }
    }

    private static void perform(Draft draft, Operation operation) {
        if (operation instanceof Operation.AddComponent add) {
            ComponentEdits.add(draft, add.kind(), add.name().strip());
        } else if (operation instanceof Operation.AddNode add) {
            NodeEdits.add(draft, draft.container(add.container()), add.kind());
        } else if (operation instanceof Operation.MakeInitial initial) {
            NodeEdits.makeInitial(draft, draft.node(initial.node()));
        } else if (operation instanceof Operation.Connect connect) {
            TransitionEdits.connect(draft, draft.node(connect.source()), draft.node(connect.target()));
        } else if (operation instanceof Operation.Reconnect reconnect) {
            TransitionEdits.reconnect(
                    draft,
                    draft.find(reconnect.transition(), Transition.class, "is not a transition"),
                    draft.node(reconnect.source()),
                    draft.node(reconnect.target()));
        } else if (operation instanceof Operation.Rewire rewire) {
            PartEdits.rewire(draft, draft.find(rewire.connection(), Connection.class, "is not a connection"), rewire);
        } else if (operation instanceof Operation.Move move) {
            NodeEdits.move(draft, move.nodes().stream().map(draft::node).toList(), draft.container(move.container()));
        } else if (operation instanceof Operation.Rename rename) {
            draft.rename(
                    draft.find(rename.element(), Named.class, "has no name"),
                    rename.name().strip());
        } else if (operation instanceof Operation.Relabel relabel) {
            relabel(draft, relabel.element(), relabel.label().strip());
        } else if (operation instanceof Operation.Delete delete) {
            Deletion.of(draft, delete.elements());
        } else if (operation instanceof Operation.Paste paste) {
            Clipboard.paste(draft, draft.find(paste.container(), Named.class, "holds nothing"), paste.clipboard());
        } else if (operation instanceof Operation.Declare declare) {
            DeclarationEdits.add(
                    draft,
                    draft.context(declare.container()),
                    declare.declaration().strip());
        } else if (operation instanceof Operation.AddReference add) {
            PartEdits.addReference(
                    draft, draft.find(add.container(), Composite.class, "has no parts"), add.component());
        } else if (operation instanceof Operation.AddConnection add) {
            PartEdits.connect(
                    draft, draft.part(add.source()), add.sourceEvent(), draft.part(add.target()), add.targetEvent());
        }
    }

    private static void relabel(Draft draft, String key, String label) {
        EObject element = Keys.find(draft.unit(), key).orElse(null);
        if (element instanceof Transition transition) {
            SlotEdits.set(draft, transition, TransitionLabel.parse(transition, label, draft.notation()));
        } else if (element instanceof State state) {
            SlotEdits.set(draft, state, Scaffold.actions(label, draft.notation()));
        } else if (element instanceof Connection connection) {
            PartEdits.relabel(draft, connection, label);
        } else if (Labels.isName(element)) {
            draft.rename((Named) element, label);
        } else {
            DeclarationEdits.relabel(draft, draft.declaration(key), label);
        }
    }
}
