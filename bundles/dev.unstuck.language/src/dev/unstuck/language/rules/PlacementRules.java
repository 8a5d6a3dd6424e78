package dev.unstuck.language.rules;

import dev.unstuck.language.syntax.Link;
import dev.unstuck.language.syntax.Report;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.model.Clause;
import dev.unstuck.model.ClauseKind;
import dev.unstuck.model.Deadline;
import dev.unstuck.model.Expression;
import dev.unstuck.model.FieldValue;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Since;
import dev.unstuck.model.SinceEntry;
import dev.unstuck.model.Transition;
import dev.unstuck.model.Variable;
import dev.unstuck.model.VariableKind;
import dev.unstuck.model.Wait;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Where clocks and variables may be read. */
final class PlacementRules {

    private PlacementRules() {}

    static void check(List<Link> links, Report report) {
        for (Link link : links) {
            EObject owner = link.owner();
            if ((owner instanceof Since || owner instanceof SinceEntry) && !isAboutTime(owner)) {
                report.error(owner, Rule.MISPLACED, "A clock can be read only in the condition of a transition.");
            } else if (owner instanceof NameExpression name
                    && name.getTarget() instanceof Variable variable
                    && variable.getKind() == VariableKind.VARIABLE
                    && isInAssumption(name)) {
                report.error(
                        owner,
                        Rule.MISPLACED,
                        "'pre' is an assumption on constants and the trace, but '" + variable.getName()
                                + "' is a variable.");
            }
        }
    }

    private static boolean isAboutTime(EObject expression) {
        EObject top = top(expression);
        return top.eContainer() instanceof Transition
                || top.eContainer() instanceof Wait
                || top.eContainer() instanceof Deadline;
    }

    private static boolean isInAssumption(EObject expression) {
        return top(expression).eContainer() instanceof Clause clause && clause.getKind() == ClauseKind.PRE;
    }

    private static EObject top(EObject expression) {
        EObject top = expression;
        while (top.eContainer() instanceof Expression
                || top.eContainer() instanceof FieldValue
                || top.eContainer() instanceof Variable variable && variable.getKind() == VariableKind.BOUND) {
            top = top.eContainer();
        }
        return top;
    }
}
