package dev.unstuck.semantics.expression;

import dev.unstuck.model.Application;
import dev.unstuck.model.Binary;
import dev.unstuck.model.Binder;
import dev.unstuck.model.BooleanLiteral;
import dev.unstuck.model.Cast;
import dev.unstuck.model.Conditional;
import dev.unstuck.model.Expression;
import dev.unstuck.model.IntegerLiteral;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Observation;
import dev.unstuck.model.RealLiteral;
import dev.unstuck.model.ResultExpression;
import dev.unstuck.model.Since;
import dev.unstuck.model.SinceEntry;
import dev.unstuck.model.StringLiteral;
import dev.unstuck.model.TypeTest;
import dev.unstuck.model.Unary;
import dev.unstuck.model.Variable;
import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.Definedness;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Operator;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.SortMismatchException;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/**
 * Translates expressions in one scope. A term's sort lies within its expression's type and may be narrower, so what has
 * unspecified values takes its sort from the type.
 *
 * @param locals the bound names and function parameters in scope
 * @param result the enclosing function's result; null outside a function
 */
record Translation(
        Declarations declarations,
        Bindings bindings,
        Map<Variable, Term> locals,
        Map<String, Sort> generics,
        Term result) {
    Sort sortOf(EObject element) {
        return declarations.sortOf(element, generics);
    }

    Translation with(Variable variable, Term value) {
        Map<Variable, Term> more = new HashMap<>(locals);
        more.put(variable, value);
        return new Translation(declarations, bindings, more, generics, result);
    }

    Term all(List<Expression> conditions) {
        return Terms.and(conditions.stream().map(this::term).toList());
    }

    Term term(Expression expression, Sort target) {
        return checked(expression, () -> Coercions.to(term(expression), target));
    }

    Term term(Expression expression) {
        return checked(expression, () -> byKind(expression));
    }

    /** The type checker lets an empty collection pass as any type, even where nothing says which. */
    private static Term checked(Expression expression, Supplier<Term> translation) {
        try {
            return translation.get();
        } catch (SortMismatchException e) {
            throw new UnsupportedConstructException(e.getMessage(), expression);
        }
    }

    private Term byKind(Expression expression) {
        if (expression instanceof NameExpression name) {
            return name(name);
        } else if (expression instanceof Binary binary) {
            return new OperatorTranslation(this).binary(binary);
        } else if (expression instanceof Unary unary) {
            return new OperatorTranslation(this).unary(unary);
        } else if (expression instanceof Application call) {
            return new CallTranslation(this).call(call);
        } else if (expression instanceof Binder binder) {
            return new BinderTranslation(this).binder(binder);
        } else if (expression instanceof Conditional choice) {
            Sort sort = sortOf(choice);
            return keepingFaults(
                    Op.ITE,
                    sort,
                    term(choice.getCondition()),
                    term(choice.getWhenTrue(), sort),
                    term(choice.getWhenFalse(), sort));
        }
        return literal(expression)
                .or(() -> new CollectionTranslation(this).term(expression))
                .orElseGet(() -> rare(expression));
    }

    /** Simplifies, unless that would hide a fault such as the division in {@code 0 * (1 / x)}. */
    static Term keepingFaults(Operator operator, Sort sort, Term... arguments) {
        Term plain = new dev.unstuck.semantics.term.Application(operator, sort, List.of(arguments));
        Term simple = Terms.apply(operator, sort, List.of(arguments));
        return simple.equals(plain)
                        || Definedness.of(simple).size()
                                >= Definedness.of(plain).size()
                ? simple
                : plain;
    }

    static Term component(Term product, int position) {
        return keepingFaults(new Operator.Select(position), Sorts.componentOf(product.sort(), position), product);
    }

    private Term name(NameExpression name) {
        if (name.getTarget() instanceof Variable variable) {
            return locals.containsKey(variable) ? locals.get(variable) : bindings.name(name, variable);
        }
        return new CallTranslation(this).value(name);
    }

    private static Optional<Term> literal(Expression expression) {
        if (expression instanceof IntegerLiteral literal) {
            return Optional.of(Terms.integer(literal.getValue()));
        } else if (expression instanceof RealLiteral literal) {
            return Optional.of(Terms.real(literal.getValue()));
        } else if (expression instanceof BooleanLiteral literal) {
            return Optional.of(Terms.bool(literal.isValue()));
        }
        return expression instanceof StringLiteral literal
                ? Optional.of(Terms.string(literal.getValue()))
                : Optional.empty();
    }

    private Term rare(Expression expression) {
        if (expression instanceof Since since) {
            return bindings.since(since.getClock());
        } else if (expression instanceof SinceEntry since) {
            return bindings.sinceEntry(since.getState());
        } else if (expression instanceof Observation observation) {
            return bindings.observation(observation);
        } else if (expression instanceof ResultExpression && result != null) {
            return result;
        } else if (expression instanceof Cast cast) {
            return cast(cast);
        } else if (expression instanceof TypeTest test) {
            Term operand = term(test.getOperand());
            Sort sort = sortOf(test.getType());
            return Coercions.exist(operand.sort(), sort) ? Coercions.fits(operand, sort) : Terms.FALSE;
        }
        throw new UnsupportedConstructException("communication within a collection of robots", expression);
    }

    /** Rounding that is asked for is no fault. */
    private Term cast(Cast cast) {
        Sort target = sortOf(cast);
        Term converted = term(cast.getOperand(), target);
        return Sorts.isInteger(target) && converted.is(Op.COERCE) && converted.sort() == target
                ? Coercions.unfold(converted.arguments().get(0), target).orElseThrow()
                : converted;
    }
}
