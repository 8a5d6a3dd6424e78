package dev.unstuck.semantics.expression;

import dev.unstuck.language.project.Project;
import dev.unstuck.model.Assignment;
import dev.unstuck.model.Expression;
import dev.unstuck.model.Index;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Selection;
import dev.unstuck.model.Variable;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Term;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/**
 * Translates the error-free parts of one project, for one thread. What it cannot cover, it refuses with
 * {@link UnsupportedConstructException}.
 */
public final class ExpressionTranslator {
    private final Declarations declarations;

    /** What an assignment does: the whole new value of one variable. */
    public record Update(Variable variable, Term value) {}

    public ExpressionTranslator(Project project) {
        declarations = new Declarations(project);
    }

    /** The sort of a variable, a parameter, an event's value, a written type or an expression. */
    public Sort sortOf(EObject element) {
        return declarations.sortOf(element, Map.of());
    }

    public Term translate(Expression expression, Bindings bindings) {
        return in(bindings).term(expression);
    }

    /** The expression as it is stored, sent or passed as a value of the target sort. */
    public Term translate(Expression expression, Sort target, Bindings bindings) {
        return in(bindings).term(expression, target);
    }

    public Update translate(Assignment assignment, Bindings bindings) {
        Translation translation = in(bindings);
        Expression place = assignment.getTarget();
        Term value = translation.term(assignment.getValue(), sortOf(place));
        while (!(place instanceof NameExpression)) {
            value = new CollectionTranslation(translation).replaced(place, value);
            place = place instanceof Index index ? index.getReceiver() : ((Selection) place).getReceiver();
        }
        return new Update((Variable) ((NameExpression) place).getTarget(), value);
    }

    private Translation in(Bindings bindings) {
        return new Translation(declarations, bindings, Map.of(), Map.of(), null);
    }
}
