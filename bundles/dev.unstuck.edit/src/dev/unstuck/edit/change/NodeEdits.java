package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Roles;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.model.Initial;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Named;
import dev.unstuck.model.Node;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.Notation;
import dev.unstuck.model.UnstuckPackage;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds nodes, and moves them between levels. */
final class NodeEdits {

    private NodeEdits() {}

    static void add(Draft draft, NodeContainer container, NodeKind kind) {
        String name = new FreshNames(container).numbered(stem(kind), 0);
        if (draft.notation() == Notation.STM) {
            addToLists(draft, (Machine) container, kind, name);
        } else {
            if (kind == NodeKind.INITIAL) {
                requireNoInitial(container);
            }
            new Braces(draft, container)
                    .add(container.getNodes(), List.of(text(kind, name)), container.getTransitions(), List.of());
        }
        draft.created(container, name);
    }

    static void makeInitial(Draft draft, Node node) {
        Refused.unless(
                draft.notation() == Notation.STM, "Add an initial node, and connect it to " + node.getName() + ".");
        Refused.unless(!Roles.isFinal(node), "A final node cannot be the initial one.");
        setInitial(draft, (Machine) node.eContainer(), Phrase.spelling(node));
    }

    static void move(Draft draft, List<Node> chosen, NodeContainer target) {
        Refused.unless(!EcoreUtil.isAncestor(chosen, target), "A state cannot be moved into itself.");
        Group group = Group.of(
                chosen.stream().filter(node -> node.eContainer() != target).toList());
        if (group.vertices().isEmpty()) {
            return;
        }
        for (EObject crossing : group.crossing()) {
            throw new Refused("Transition " + ((Named) crossing).getName()
                    + " would cross levels. Move both of its ends, or reconnect or delete it first.");
        }
        FreshNames names = new FreshNames(target);
        for (Named node : group.vertices()) {
            Refused.unless(
                    names.isFree(node.getName()), target.getName() + " already has a member " + node.getName() + ".");
        }
        group.writeInto(draft, target).forEach((element, name) -> draft.moved(element, target, name));
        group.members().forEach(member -> draft.patch().remove(draft.lines().withTrailer(Phrase.of(member))));
    }

    static void requireNoInitial(NodeContainer container) {
        Refused.unless(
                container.getNodes().stream().noneMatch(Initial.class::isInstance),
                container.getName() + " already has an initial node.");
    }

    private static void addToLists(Draft draft, Machine machine, NodeKind kind, String name) {
        Refused.unless(
                kind != NodeKind.JUNCTION && kind != NodeKind.PROBABILISTIC_JUNCTION,
                "An .stm file has no junctions. Use a state whose transitions have no trigger.");
        Section.STATES.add(draft, machine, name);
        if (kind == NodeKind.INITIAL) {
            setInitial(draft, machine, name);
        } else if (kind == NodeKind.FINAL) {
            Section.FINALS.add(draft, machine, name);
        }
    }

    private static void setInitial(Draft draft, Machine machine, String name) {
        Phrase.each(machine, UnstuckPackage.Literals.MACHINE__INITIAL).stream()
                .findFirst()
                .ifPresentOrElse(
                        old -> draft.patch().replace(old, name), () -> Section.INITIAL.add(draft, machine, name));
    }

    private static String stem(NodeKind kind) {
        return switch (kind) {
            case STATE -> "S";
            case INITIAL -> "i";
            case FINAL -> "f";
            case JUNCTION -> "j";
            case PROBABILISTIC_JUNCTION -> "p";
        };
    }

    private static String text(NodeKind kind, String name) {
        return switch (kind) {
            case STATE -> "state " + name + " { }";
            case INITIAL -> "initial " + name;
            case FINAL -> "final " + name;
            case JUNCTION -> "junction " + name;
            case PROBABILISTIC_JUNCTION -> "probabilistic " + name;
        };
    }
}
