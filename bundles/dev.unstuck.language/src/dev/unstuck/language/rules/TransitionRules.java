package dev.unstuck.language.rules;

import dev.unstuck.language.syntax.Report;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.Communication;
import dev.unstuck.model.Expression;
import dev.unstuck.model.Initial;
import dev.unstuck.model.IntegerLiteral;
import dev.unstuck.model.Junction;
import dev.unstuck.model.Machine;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Node;
import dev.unstuck.model.Notation;
import dev.unstuck.model.RealLiteral;
import dev.unstuck.model.Transition;
import dev.unstuck.model.UnstuckPackage;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;

/** The rules on one transition, and on the transitions out of one node. */
final class TransitionRules {
    private static final BigDecimal TOLERANCE = new BigDecimal("0.001");

    private final Report report;
    private final Set<Node> finals;

    TransitionRules(Report report, Set<Node> finals) {
        this.report = report;
        this.finals = finals;
    }

    void check(Transition transition) {
        Node source = transition.getSource();
        if (finals.contains(source)) {
            error(
                    transition,
                    UnstuckPackage.Literals.TRANSITION__SOURCE,
                    Rule.WF4,
                    "No transition can leave the final node '" + source.getName() + "'.");
        }
        if (transition.getTarget() instanceof Initial initial) {
            error(
                    transition,
                    UnstuckPackage.Literals.TRANSITION__TARGET,
                    Rule.INITIAL_NODE,
                    "No transition can lead to the initial node '" + initial.getName() + "'.");
        }
        if (transition.getTrigger() != null) {
            trigger(transition, transition.getTrigger());
        } else if (transition.getDeadline() != null) {
            report.warning(
                    transition,
                    Span.of(transition.getDeadline()),
                    Rule.DEADLINE,
                    "A deadline on a transition needs a trigger.");
        }
        if (source != null) {
            probability(transition, source instanceof Junction junction && junction.isProbabilistic());
        }
    }

    private void trigger(Transition transition, Communication trigger) {
        Node source = transition.getSource();
        boolean paper = transition.eContainer() instanceof Machine machine && machine.getNotation() == Notation.STM;
        if (source instanceof Junction || source instanceof Initial) {
            report.error(
                    trigger,
                    Rule.TRIGGER,
                    "A transition out of the " + GraphRules.noun(source) + " '" + source.getName()
                            + "' cannot have a trigger. Only a state waits for events.");
        } else if (!paper && trigger.getValue() != null) {
            report.warning(
                    trigger,
                    Rule.TRIGGER,
                    "RoboChart's triggers receive, as in e or e?x. This one is read as an output.");
        } else if (paper && trigger.getVariable() != null && transition.getCondition() != null) {
            EcoreUtil2.eAllOfType(transition.getCondition(), NameExpression.class).stream()
                    .filter(name -> name.getTarget() == trigger.getVariable())
                    .findFirst()
                    .ifPresent(name -> report.warning(
                            name,
                            Rule.GUARD_BEFORE_INPUT,
                            "The condition reads the old value of '"
                                    + trigger.getVariable().getName()
                                    + "': in a .stm file it is tested before the trigger receives a new one."));
        }
    }

    private void probability(Transition transition, boolean probabilistic) {
        Expression probability = transition.getProbability();
        if (probabilistic && probability == null) {
            report.error(
                    transition, Rule.PROBABILITY, "A transition out of a probabilistic junction needs a probability.");
        } else if (probabilistic && (transition.getCondition() != null || transition.isOtherwise())) {
            error(
                    transition,
                    UnstuckPackage.Literals.TRANSITION__CONDITION,
                    Rule.PROBABILITY,
                    "A transition out of a probabilistic junction cannot have a condition.");
        } else if (!probabilistic && probability != null) {
            report.error(
                    probability,
                    Rule.PROBABILITY,
                    "Only a transition out of a probabilistic junction has a probability.");
        } else if (literal(probability)
                .filter(value -> value.compareTo(BigDecimal.ONE) > 0)
                .isPresent()) {
            report.error(probability, Rule.PROBABILITY, "A probability lies between 0 and 1.");
        }
    }

    void checkChoice(Node node, List<Transition> outgoing) {
        if (outgoing.size() > 1) {
            outgoing.stream()
                    .filter(Transition::isOtherwise)
                    .skip(1)
                    .forEach(second -> error(
                            second,
                            UnstuckPackage.Literals.TRANSITION__OTHERWISE,
                            Rule.ELSE_GUARD,
                            "Another transition out of '" + node.getName() + "' already has the condition 'else'."));
        }
        if (node instanceof Junction junction && junction.isProbabilistic() && !outgoing.isEmpty()) {
            List<BigDecimal> known = outgoing.stream()
                    .flatMap(each -> literal(each.getProbability()).stream())
                    .toList();
            BigDecimal sum = known.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            if (known.size() == outgoing.size()
                    && sum.subtract(BigDecimal.ONE).abs().compareTo(TOLERANCE) > 0) {
                report.warning(
                        node,
                        Rule.PROBABILITY,
                        "The probabilities out of '" + node.getName() + "' add up to " + sum.toPlainString()
                                + ", not 1.");
            }
        }
    }

    private static Optional<BigDecimal> literal(Expression expression) {
        return expression instanceof IntegerLiteral whole
                ? Optional.of(new BigDecimal(whole.getValue()))
                : expression instanceof RealLiteral real ? Optional.of(real.getValue()) : Optional.empty();
    }

    private void error(Transition transition, EStructuralFeature feature, Rule rule, String message) {
        report.error(transition, Span.of(transition, feature), rule, message);
    }
}
