package dev.unstuck.semantics.lower;

import dev.unstuck.language.project.SourceRange;
import dev.unstuck.model.Expression;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Variable;
import dev.unstuck.model.VariableKind;
import dev.unstuck.semantics.system.GuardText;
import dev.unstuck.semantics.system.GuardText.Piece;
import dev.unstuck.semantics.term.Substitution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;

/** Cuts the source text of guards at their variables and constants. */
final class GuardTexts {

    private GuardTexts() {}

    /** The substitution says what the guard sees of its own trigger's input. */
    static GuardText of(Expression guard, Scope scope, Substitution seen) {
        if (guard == null) {
            return GuardText.NONE;
        }
        String text = SourceRange.textOf(guard);
        int start = SourceRange.of(guard).offset();
        List<NameExpression> names = new ArrayList<>(EcoreUtil2.eAllOfType(guard, NameExpression.class));
        names.sort(Comparator.comparingInt(name -> SourceRange.of(name).offset()));
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (NameExpression name : names) {
            if (name.getTarget() instanceof Variable variable && variable.getKind() != VariableKind.BOUND) {
                SourceRange range = SourceRange.of(name);
                pieces.add(plain(text.substring(done, range.offset() - start)));
                done = range.end() - start;
                pieces.add(new Piece(SourceRange.textOf(name), Optional.of(seen.apply(scope.variable(variable)))));
            }
        }
        pieces.add(plain(text.substring(done)));
        return new GuardText(pieces);
    }

    /** An {@code else}, spelt out. */
    static GuardText otherwise(List<Expression> others, Scope scope, Substitution seen) {
        if (others.isEmpty()) {
            return new GuardText(List.of(plain("else")));
        }
        List<Piece> pieces = new ArrayList<>();
        for (Expression other : others) {
            pieces.add(plain(pieces.isEmpty() ? "not (" : ") /\\ not ("));
            pieces.addAll(of(other, scope, seen).pieces());
        }
        pieces.add(plain(")"));
        return new GuardText(pieces);
    }

    private static Piece plain(String text) {
        return new Piece(Origins.oneLine(text), Optional.empty());
    }
}
