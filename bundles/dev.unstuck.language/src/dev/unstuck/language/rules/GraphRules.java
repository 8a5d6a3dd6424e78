package dev.unstuck.language.rules;

import dev.unstuck.language.syntax.Report;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Final;
import dev.unstuck.model.Initial;
import dev.unstuck.model.Junction;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Node;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.Notation;
import dev.unstuck.model.State;
import dev.unstuck.model.Transition;
import dev.unstuck.model.UnstuckPackage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The rules on nodes and transitions, level by level. */
final class GraphRules {
    private final Report report;

    GraphRules(Report report) {
        this.report = report;
    }

    void check(Behaviour behaviour) {
        if (behaviour instanceof Machine machine && machine.getNotation() == Notation.STM) {
            paperMachine(machine);
            level(machine, new HashSet<>(machine.getFinals()));
        } else if (behaviour instanceof Machine
                || !behaviour.getNodes().isEmpty()
                || !behaviour.getTransitions().isEmpty()) {
            chart(behaviour);
        }
    }

    private void paperMachine(Machine machine) {
        Node initial = machine.getInitial();
        if (initial == null
                && NodeModelUtils.findNodesForFeature(machine, UnstuckPackage.Literals.MACHINE__INITIAL)
                        .isEmpty()) {
            report.error(
                    machine,
                    Rule.WF2,
                    "'" + machine.getName()
                            + "' has no initial node. Add 'initial' and a node's name after its states.");
        } else if (machine.getFinals().contains(initial)) {
            report.error(
                    machine,
                    Span.of(machine, UnstuckPackage.Literals.MACHINE__INITIAL),
                    Rule.WF3,
                    "The initial node '" + initial.getName() + "' is also final.");
        }
    }

    private void chart(NodeContainer container) {
        List<Node> initials =
                container.getNodes().stream().filter(Initial.class::isInstance).toList();
        if (initials.isEmpty()) {
            report.error(
                    container,
                    Rule.WF2,
                    "'" + container.getName() + "' has no initial node. Add one, with a transition out of it.");
        }
        initials.stream()
                .skip(1)
                .forEach(extra -> report.error(
                        extra,
                        Rule.INITIAL_NODE,
                        "'" + container.getName() + "' already has the initial node '"
                                + initials.get(0).getName() + "'."));
        level(
                container,
                container.getNodes().stream().filter(Final.class::isInstance).collect(Collectors.toSet()));
        for (Node node : container.getNodes()) {
            if (node instanceof State state
                    && !(state.getNodes().isEmpty() && state.getTransitions().isEmpty())) {
                chart(state);
            }
        }
    }

    private void level(NodeContainer container, Set<Node> finals) {
        Map<Node, List<Transition>> outgoing = new HashMap<>();
        Set<Node> entered = new HashSet<>();
        Set<String> names = new HashSet<>();
        TransitionRules transitions = new TransitionRules(report, finals);
        for (Transition transition : container.getTransitions()) {
            if (!names.add(transition.getName())) {
                report.warning(
                        transition,
                        Rule.DUPLICATE_NAME,
                        "There is already a transition named '" + transition.getName() + "'.");
            }
            outgoing.computeIfAbsent(transition.getSource(), source -> new ArrayList<>(2))
                    .add(transition);
            entered.add(transition.getTarget());
            transitions.check(transition);
        }
        names.clear();
        for (Node node : container.getNodes()) {
            List<Transition> out = outgoing.getOrDefault(node, List.of());
            if (!names.add(node.getName())) {
                report.error(node, Rule.WF1, "There is already a node named '" + node.getName() + "'.");
            } else if (out.isEmpty()
                    && (node instanceof Initial || node instanceof Junction)
                    && !outgoing.containsKey(null)) {
                report.error(
                        node,
                        node instanceof Initial ? Rule.INITIAL_NODE : Rule.JUNCTION,
                        "The " + noun(node) + " '" + node.getName() + "' needs a transition out of it.");
            } else if (node instanceof Junction && !entered.contains(node) && !entered.contains(null)) {
                report.warning(node, Rule.JUNCTION, "No transition leads to the junction '" + node.getName() + "'.");
            }
            transitions.checkChoice(node, out);
        }
    }

    static String noun(Node node) {
        return node instanceof Initial ? "initial node" : node instanceof Junction ? "junction" : "state";
    }
}
