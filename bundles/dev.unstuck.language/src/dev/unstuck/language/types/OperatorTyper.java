package dev.unstuck.language.types;

import dev.unstuck.language.types.Type.Basic;
import dev.unstuck.model.Binary;
import dev.unstuck.model.Expression;
import dev.unstuck.model.Unary;
import dev.unstuck.model.UnaryOperator;
import java.util.List;

/** Types the unary and binary operators. */
final class OperatorTyper {
    private final Typer typer;

    OperatorTyper(Typer typer) {
        this.typer = typer;
    }

    Type unary(Unary unary) {
        if (unary.getOperator() == UnaryOperator.NOT) {
            typer.check(unary.getOperand(), Basic.BOOLEAN, "The operand of 'not'");
            return Basic.BOOLEAN;
        }
        Type operand = typer.infer(unary.getOperand());
        return operand == Basic.ERROR
                ? operand
                : Operators.unary(unary.getOperator(), operand)
                        .orElseGet(() ->
                                typer.error(unary, "This operator does not apply to a value of type " + operand + "."));
    }

    Type binary(Binary binary, Type hint) {
        List<Expression> operands = List.of(binary.getLeft(), binary.getRight());
        switch (binary.getOperator()) {
            case IFF, IMPLIES, OR, AND -> {
                typer.check(binary.getLeft(), Basic.BOOLEAN, "An operand of a logical operator");
                typer.check(binary.getRight(), Basic.BOOLEAN, "An operand of a logical operator");
            }
            case EQUAL, NOT_EQUAL -> typer.common(operands, Basic.ANY, "The two sides of a comparison");
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL -> {
                if (binary.isChained()) {
                    typer.infer(binary.getLeft());
                } else {
                    number(binary.getLeft());
                }
                number(binary.getRight());
            }
            case IN -> membership(binary.getLeft(), binary.getRight());
            case CONCAT -> {
                return concatenation(binary, typer.common(operands, hint, "The two sides of '^'"));
            }
            default -> {
                return arithmetic(binary, typer.infer(binary.getLeft()), typer.infer(binary.getRight()));
            }
        }
        return Basic.BOOLEAN;
    }

    private void number(Expression operand) {
        Type type = typer.infer(operand);
        if (!Shapes.fits(type, Basic.REAL)) {
            typer.error(operand, "Only numbers can be ordered, but this is of type " + type + ".");
        }
    }

    private void membership(Expression member, Expression collection) {
        boolean memberFirst = !typer.isAmbiguous(member);
        Type set = typer.infer(collection, new Type.SetOf(memberFirst ? typer.infer(member) : Basic.ANY));
        Type element = Shapes.isOpen(set) ? set : Shapes.member(set).orElse(null);
        Type item = set instanceof Type.SeqOf sequence ? sequence.element() : element;
        Type actual = memberFirst ? typer.typeOf(member) : typer.infer(member, item == null ? Basic.ERROR : item);
        if (set instanceof Type.SeqOf && Shapes.join(actual, item).isPresent()) {
            typer.settle(member, item);
            typer.settle(collection, new Type.SeqOf(actual));
        } else if (element != null && Shapes.join(actual, element).isPresent()) {
            typer.settle(member, element);
            typer.settle(collection, new Type.SetOf(actual));
        } else if (element == null) {
            typer.error(
                    collection, "The right side of 'in' must be a set or a sequence, but this is of type " + set + ".");
        } else {
            typer.error(member, "A value of type " + actual + " cannot be in one of type " + set + ".");
        }
    }

    private Type concatenation(Binary binary, Type common) {
        return common instanceof Type.SeqOf || common == Basic.STRING || Shapes.isOpen(common)
                ? common
                : typer.error(
                        binary,
                        "Only sequences and strings can be concatenated, but these are of type " + common + ".");
    }

    private Type arithmetic(Binary binary, Type left, Type right) {
        if (Shapes.contains(left, Basic.ERROR) || Shapes.contains(right, Basic.ERROR)) {
            return Basic.ERROR;
        }
        return Operators.binary(binary.getOperator(), left, right)
                .orElseGet(() -> typer.error(
                        binary, "This operator does not apply to values of types " + left + " and " + right + "."));
    }
}
