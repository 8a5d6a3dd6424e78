package dev.unstuck.language.types;

import dev.unstuck.language.types.Type.Basic;
import dev.unstuck.model.BinaryOperator;
import dev.unstuck.model.UnaryOperator;
import java.util.List;
import java.util.Optional;

/** The result types of the arithmetic operators, on numbers, vectors and matrices. Empty where one does not apply. */
final class Operators {

    private Operators() {}

    static Optional<Type> unary(UnaryOperator operator, Type operand) {
        if (!isArithmetic(operand)) {
            return Optional.empty();
        } else if (operator == UnaryOperator.NEGATE) {
            return Optional.of(over(operand, widest(scalar(operand), Basic.INT)));
        } else if (operand instanceof Type.Matrix matrix) {
            return operator == UnaryOperator.TRANSPOSE
                    ? Optional.of(new Type.Matrix(matrix.element(), matrix.columns(), matrix.rows()))
                    : Optional.of(over(matrix, Basic.REAL))
                            .filter(square -> matrix.rows().equals(matrix.columns()));
        }
        return operator == UnaryOperator.TRANSPOSE && operand instanceof Type.Vector vector
                ? Optional.of(new Type.Matrix(vector.element(), Type.Size.of(1), vector.length()))
                : Optional.empty();
    }

    static Optional<Type> binary(BinaryOperator operator, Type left, Type right) {
        if (!isArithmetic(left) || !isArithmetic(right)) {
            return Optional.empty();
        }
        Type scalar = widest(scalar(left), scalar(right));
        boolean numbers = isScalar(left) && isScalar(right);
        boolean alike = numbers || Shapes.sameShape(left, right);
        return Optional.ofNullable(
                switch (operator) {
                    case PLUS -> alike ? over(left, scalar) : null;
                    case MINUS -> alike ? over(left, widest(scalar, Basic.INT)) : null;
                    case DIVIDE -> numbers ? Basic.REAL : null;
                    case MODULO -> numbers ? scalar : null;
                    default -> product(left, right, scalar);
                });
    }

    private static Type product(Type left, Type right, Type scalar) {
        if (isScalar(left) || isScalar(right)) {
            return over(isScalar(left) ? right : left, scalar);
        } else if (left instanceof Type.Matrix matrix) {
            if (right instanceof Type.Matrix other) {
                return matrix.columns().equals(other.rows())
                        ? new Type.Matrix(scalar, matrix.rows(), other.columns())
                        : null;
            }
            return matrix.columns().equals(((Type.Vector) right).length())
                    ? new Type.Vector(scalar, matrix.rows())
                    : null;
        } else if (right instanceof Type.Matrix row) {
            return row.rows().value() == 1
                    ? new Type.Matrix(scalar, ((Type.Vector) left).length(), row.columns())
                    : null;
        }
        return Shapes.sameShape(left, right) ? scalar : null;
    }

    private static boolean isArithmetic(Type type) {
        return isScalar(scalar(type));
    }

    private static boolean isScalar(Type type) {
        return type.isNumber() || type == Basic.ANY;
    }

    private static Type scalar(Type type) {
        return type instanceof Type.Vector || type instanceof Type.Matrix
                ? Shapes.parts(type).get(0)
                : type;
    }

    private static Type over(Type shape, Type scalar) {
        return isScalar(shape) ? scalar : Shapes.rebuild(shape, List.of(scalar));
    }

    private static Type widest(Type a, Type b) {
        return Shapes.join(a, b).orElseThrow();
    }
}
