package dev.unstuck.semantics.expression;

import dev.unstuck.model.Binary;
import dev.unstuck.model.Range;
import dev.unstuck.model.Unary;
import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.List;

/** Translates the unary and binary operators. */
record OperatorTranslation(Translation scope) {
    Term unary(Unary unary) {
        Term operand = scope.term(unary.getOperand());
        return switch (unary.getOperator()) {
            case NOT -> Terms.not(operand);
            case NEGATE -> Matrices.map(operand, Terms::negate);
            case TRANSPOSE -> Matrices.transpose(operand);
            case INVERSE ->
                Matrices.inverse(operand)
                        .orElseThrow(() -> new UnsupportedConstructException("the inverse of a large matrix", unary));
        };
    }

    Term binary(Binary binary) {
        Term left = scope.term(binary.getLeft());
        if (binary.isChained()) {
            Term middle = scope.term(((Binary) binary.getLeft()).getRight());
            return logical(Op.AND, left, apply(binary, middle));
        }
        return apply(binary, left);
    }

    private Term apply(Binary binary, Term left) {
        Term right = scope.term(binary.getRight());
        return switch (binary.getOperator()) {
            case IMPLIES -> logical(Op.IMPLIES, left, right);
            case OR -> logical(Op.OR, left, right);
            case AND -> logical(Op.AND, left, right);
            case IFF, EQUAL -> compare(Op.EQUAL, left, right);
            case NOT_EQUAL -> Terms.not(compare(Op.EQUAL, left, right));
            case LESS -> compare(Op.LESS, left, right);
            case LESS_EQUAL -> compare(Op.AT_MOST, left, right);
            case GREATER -> compare(Op.GREATER, left, right);
            case GREATER_EQUAL -> compare(Op.AT_LEAST, left, right);
            case IN ->
                binary.getRight() instanceof Range range && range.isInterval()
                        ? new CollectionTranslation(scope).liesIn(left, range)
                        : member(left, right);
            case CONCAT -> Structures.combine(Op.CONCAT, left, right);
            case PLUS -> Matrices.zip(left, right, Terms::plus);
            case MINUS -> Matrices.zip(left, right, Terms::minus);
            case TIMES ->
                left.sort() instanceof Sort.Data || right.sort() instanceof Sort.Data
                        ? Matrices.product(left, right)
                        : typed(Op.TIMES, binary, left, right);
            case DIVIDE -> typed(Op.DIVIDE, binary, left, right);
            case MODULO -> typed(Op.MODULO, binary, left, right);
        };
    }

    /** A sequence holds its items, as in RoboTool. For what cannot be one, it holds pairs of an index and an item. */
    private static Term member(Term item, Term collection) {
        if (!(collection.sort() instanceof Sort.SequenceOf sequence)
                || Sorts.join(item.sort(), sequence.element()).isEmpty()) {
            return Structures.member(item, Coercions.asSet(collection));
        }
        return Structures.listed(collection)
                .map(items -> Structures.member(item, Structures.set(sequence.element(), items)))
                .orElseGet(() -> Structures.some(
                        Sort.INT,
                        index -> Terms.and(
                                Structures.hasIndex(collection, index),
                                Terms.equal(Structures.index(collection, index), item))));
    }

    private static Term logical(Op op, Term left, Term right) {
        return Translation.keepingFaults(op, Sort.BOOLEAN, left, right);
    }

    private static Term compare(Op op, Term left, Term right) {
        return Translation.keepingFaults(
                op, Sort.BOOLEAN, Coercions.alike(List.of(left, right)).toArray(Term[]::new));
    }

    private Term typed(Op op, Binary binary, Term left, Term right) {
        Sort sort = scope.sortOf(binary);
        return Translation.keepingFaults(op, sort, Coercions.to(left, sort), Coercions.to(right, sort));
    }
}
