package dev.unstuck.language.types;

import dev.unstuck.language.syntax.Link;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.language.types.Type.Basic;
import dev.unstuck.model.Display;
import dev.unstuck.model.DisplayKind;
import dev.unstuck.model.Expression;
import dev.unstuck.model.Field;
import dev.unstuck.model.FieldValue;
import dev.unstuck.model.Index;
import dev.unstuck.model.IntegerLiteral;
import dev.unstuck.model.Range;
import dev.unstuck.model.RecordLiteral;
import dev.unstuck.model.RecordType;
import dev.unstuck.model.Selection;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Types the expressions that build collections and records, and those that take them apart. */
final class CollectionTyper {
    private final Typer typer;

    CollectionTyper(Typer typer) {
        this.typer = typer;
    }

    /** Empty for any other expression. */
    Optional<Type> type(Expression expression, Type hint) {
        if (expression instanceof Display display) {
            return Optional.of(display(display, Shapes.parts(hint)));
        } else if (expression instanceof Index index) {
            return Optional.of(index(index));
        } else if (expression instanceof Selection selection) {
            return Optional.of(selection(selection));
        } else if (expression instanceof RecordLiteral literal) {
            return Optional.of(recordLiteral(literal));
        }
        return expression instanceof Range range ? Optional.of(range(range)) : Optional.empty();
    }

    private Type display(Display display, List<Type> hints) {
        List<Expression> elements = display.getElements();
        if (display.getKind() == DisplayKind.TUPLE) {
            return new Type.Product(IntStream.range(0, elements.size())
                    .mapToObj(i -> typer.infer(elements.get(i), i < hints.size() ? hints.get(i) : Basic.ANY))
                    .toList());
        }
        Type element = typer.common(
                elements,
                hints.isEmpty() ? Basic.ANY : Typer.tuple(hints),
                display.getKind() == DisplayKind.MATRIX ? "The rows" : "The elements");
        Type.Size size = Type.Size.of(elements.size());
        return switch (display.getKind()) {
            case SET -> new Type.SetOf(element);
            case SEQUENCE -> new Type.SeqOf(element);
            case VECTOR -> new Type.Vector(element, size);
            default ->
                element instanceof Type.Vector row ? new Type.Matrix(row.element(), size, row.length()) : Basic.ERROR;
        };
    }

    void settle(Display display, Type settled) {
        List<Type> parts = Shapes.parts(settled);
        for (int i = 0; i < display.getElements().size(); i++) {
            typer.settle(
                    display.getElements().get(i),
                    settled instanceof Type.Matrix matrix
                            ? new Type.Vector(matrix.element(), matrix.columns())
                            : parts.get(settled instanceof Type.Product ? i : 0));
        }
    }

    private Type range(Range range) {
        Type bound = typer.common(List.of(range.getLow(), range.getHigh()), Basic.ANY, "The bounds of a range");
        return Shapes.fits(bound, Basic.REAL)
                ? new Type.SetOf(bound)
                : typer.error(range, "The bounds of a range must be numbers, but these are of type " + bound + ".");
    }

    private Type index(Index index) {
        Type receiver = typer.infer(index.getReceiver());
        index.getIndices().forEach(each -> typer.check(each, Basic.INT, "An index"));
        int needed = receiver instanceof Type.Matrix ? 2 : 1;
        if (Shapes.isOpen(receiver)) {
            return receiver;
        } else if (!(receiver instanceof Type.SeqOf
                || receiver instanceof Type.Product
                || receiver instanceof Type.Vector
                || needed == 2)) {
            return typer.error(index.getReceiver(), "A value of type " + receiver + " has no elements to index.");
        } else if (index.getIndices().size() != needed) {
            return typer.error(
                    index, "A value of type " + receiver + " takes " + (needed == 1 ? "one index." : "two indices."));
        } else if (!(receiver instanceof Type.Product tuple)) {
            return Shapes.parts(receiver).get(0);
        } else if (index.getIndices().get(0) instanceof IntegerLiteral position
                && position.getValue().signum() > 0
                && position.getValue()
                                .compareTo(BigInteger.valueOf(tuple.factors().size()))
                        <= 0) {
            return tuple.factors().get(position.getValue().intValue() - 1);
        }
        return typer.error(
                index.getIndices().get(0),
                "The index of this tuple must be a number from 1 to "
                        + Shapes.parts(receiver).size() + ", written out.");
    }

    private Type selection(Selection selection) {
        Type receiver = typer.infer(selection.getReceiver());
        Link link = typer.deferred(selection).link();
        if (receiver instanceof Type.Declared declared && declared.declaration() instanceof RecordType type) {
            for (Field field : type.getFields()) {
                if (field.getName().equals(link.lastName())) {
                    link.resolve(List.of(field));
                    return typer.typeOf(field);
                }
            }
        }
        return receiver == Basic.ERROR
                ? receiver
                : typer.error(
                        selection,
                        link.span(),
                        Rule.UNRESOLVED,
                        "A value of type " + receiver + " has no field '" + link.text() + "'.");
    }

    private Type recordLiteral(RecordLiteral literal) {
        Set<Field> given = new HashSet<>();
        for (FieldValue value : literal.getValues()) {
            Field field = value.getField();
            if (field == null) {
                typer.infer(value.getValue(), Basic.ERROR);
            } else {
                typer.check(value.getValue(), typer.typeOf(field), "The field '" + field.getName() + "'");
                if (!given.add(field)) {
                    typer.error(value, Rule.DUPLICATE_NAME, "The field '" + field.getName() + "' is given two values.");
                }
            }
        }
        return DeclaredTypes.of(literal.getRecord());
    }
}
