package dev.unstuck.language.editor;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.language.syntax.Lexeme;
import dev.unstuck.language.syntax.Scanner;
import dev.unstuck.language.types.Type;
import dev.unstuck.model.Binary;
import dev.unstuck.model.BinaryOperator;
import dev.unstuck.model.Binder;
import dev.unstuck.model.BinderKind;
import dev.unstuck.model.BooleanLiteral;
import dev.unstuck.model.Cast;
import dev.unstuck.model.Enumeration;
import dev.unstuck.model.Expression;
import dev.unstuck.model.IntegerLiteral;
import dev.unstuck.model.Literal;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.RealLiteral;
import dev.unstuck.model.TypeTest;
import dev.unstuck.model.Unary;
import dev.unstuck.model.UnaryOperator;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reads the atoms of guards as tests of subjects. Two expressions are one subject if they are written alike. */
final class Subjects {
    private static final Map<BinaryOperator, BinaryOperator> MIRRORED = Map.of(
            BinaryOperator.EQUAL,
            BinaryOperator.EQUAL,
            BinaryOperator.NOT_EQUAL,
            BinaryOperator.NOT_EQUAL,
            BinaryOperator.LESS,
            BinaryOperator.GREATER,
            BinaryOperator.GREATER,
            BinaryOperator.LESS,
            BinaryOperator.LESS_EQUAL,
            BinaryOperator.GREATER_EQUAL,
            BinaryOperator.GREATER_EQUAL,
            BinaryOperator.LESS_EQUAL);

    private final Project project;
    private final String equality;
    private final Map<List<String>, Subject> known = new HashMap<>();

    /** The cases of a subject in which an atom holds. */
    record Cases(Subject subject, BitSet holding) {}

    Subjects(Project project, String equality) {
        this.project = project;
        this.equality = equality;
    }

    /** Of a chain of comparisons, only the last is read. */
    Cases cases(Expression atom) {
        if (!(atom instanceof Binary binary) || !MIRRORED.containsKey(binary.getOperator())) {
            return condition(atom, true);
        }
        Expression left = binary.isChained() ? ((Binary) binary.getLeft()).getRight() : binary.getLeft();
        Expression right = binary.getRight();
        boolean mirror = isFixed(left) && !isFixed(right) || known.containsKey(List.of(key(right), key(left)));
        return mirror
                ? comparison(right, MIRRORED.get(binary.getOperator()), left)
                : comparison(left, binary.getOperator(), right);
    }

    private Cases comparison(Expression left, BinaryOperator operator, Expression right) {
        Type type = project.typeOf(left);
        boolean equal = operator == BinaryOperator.EQUAL;
        if (type.isNumber() || !equal && operator != BinaryOperator.NOT_EQUAL) {
            Optional<BigDecimal> mark = number(right);
            NumberLine line = (NumberLine) known.computeIfAbsent(
                    List.of(key(left), mark.isPresent() ? "number" : key(right)),
                    key -> new NumberLine(
                            text(left), mark.isPresent() && type.isNumber() ? type : Type.Basic.REAL, equality));
            return new Cases(line, line.holding(operator, mark.orElse(BigDecimal.ZERO), text(right)));
        } else if (right instanceof BooleanLiteral literal) {
            return condition(left, literal.isValue() == equal);
        } else if (right instanceof NameExpression name
                && name.getTarget() instanceof Literal literal
                && ((Enumeration) literal.eContainer()).getLiterals().stream().allMatch(each -> each.getArguments()
                        .isEmpty())) {
            List<Literal> literals = ((Enumeration) literal.eContainer()).getLiterals();
            String qualifier = text(right).substring(0, text(right).lastIndexOf(':') + 1);
            List<String> values = literals.stream()
                    .map(each -> qualifier
                            + Identifiers.written(SourceFile.of(right).unit().getNotation(), each.getName()))
                    .toList();
            return pick(
                    known.computeIfAbsent(
                            List.of(key(left), "enumeration"),
                            key -> new Subject.Listed(tests(left, equality, values), tests(left, "!=", values))),
                    literals.indexOf(literal),
                    equal);
        }
        List<String> both = List.of(text(left) + " " + equality + " " + text(right), text(left) + " != " + text(right));
        return pick(
                known.computeIfAbsent(List.of(key(left), key(right)), key -> new Subject.Listed(both, both)), 0, equal);
    }

    private static List<String> tests(Expression left, String operator, List<String> values) {
        return values.stream()
                .map(value -> text(left) + " " + operator + " " + value)
                .toList();
    }

    private Cases condition(Expression condition, boolean holds) {
        List<String> both = List.of(text(condition), "not " + text(condition));
        return pick(known.computeIfAbsent(List.of(key(condition)), key -> new Subject.Listed(both, both)), 0, holds);
    }

    private static Cases pick(Subject subject, int index, boolean that) {
        BitSet cases = that ? new BitSet() : subject.possible();
        cases.flip(index);
        return new Cases(subject, cases);
    }

    private static boolean isFixed(Expression operand) {
        return number(operand).isPresent()
                || operand instanceof BooleanLiteral
                || operand instanceof NameExpression name && name.getTarget() instanceof Literal;
    }

    private static Optional<BigDecimal> number(Expression operand) {
        if (operand instanceof Unary minus && minus.getOperator() == UnaryOperator.NEGATE) {
            return number(minus.getOperand()).map(BigDecimal::negate);
        }
        return operand instanceof IntegerLiteral whole
                ? Optional.of(new BigDecimal(whole.getValue()))
                : operand instanceof RealLiteral real ? Optional.of(real.getValue()) : Optional.empty();
    }

    /** The operand's tokens, marked off from the keys that are fixed words. */
    private static String key(Expression operand) {
        return Scanner.scan(SourceFile.of(operand).unit().getNotation(), text(operand)).stream()
                .filter(lexeme -> !lexeme.isTrivia())
                .map(Lexeme::text)
                .collect(Collectors.joining(" ", "(", ")"));
    }

    /** The operand as written, in parentheses if it binds no tighter than a comparison. */
    private static String text(Expression operand) {
        String text = SourceRange.textOf(operand);
        boolean loose = operand instanceof Binary binary && binary.getOperator().compareTo(BinaryOperator.IN) <= 0
                || operand instanceof Binder binder && binder.getKind() != BinderKind.SET
                || operand instanceof Cast
                || operand instanceof TypeTest
                || operand instanceof Unary unary && unary.getOperator() == UnaryOperator.NOT;
        return loose ? "(" + text + ")" : text;
    }
}
