package dev.unstuck.language.syntax;

import dev.unstuck.model.Notation;
import dev.unstuck.model.Unit;
import dev.unstuck.model.UnstuckFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A parsed text. Whatever the damage, the tree is grammatically complete: broken stretches are left out of it. */
public record ParsedText(Unit unit, List<Link> links, List<Damage> damage) {

    public static ParsedText parse(Notation notation, String text) {
        ParsedText parsed = read(notation, text);
        parsed.unit.setNotation(notation);
        return parsed;
    }

    /** A text that was not read at all. */
    public static ParsedText refused(Rule rule, Span place, String message, Set<String> lostNames) {
        return new ParsedText(
                UnstuckFactory.eINSTANCE.createUnit(),
                List.of(),
                List.of(new Damage(rule, message, place, place, lostNames, true)));
    }

    private static ParsedText read(Notation notation, String text) {
        if (text.length() > Limits.FILE_SIZE) {
            return refused(Rule.LIMIT, new Span(0, 0), Limits.fileTooLarge(), Set.of());
        } else if (text.indexOf('\0') >= 0) {
            return refused(
                    Rule.UNREADABLE, new Span(0, 0), "This is a binary file, not the text of a model.", Set.of());
        }
        List<Lexeme> lexemes = Scanner.scan(notation, text);
        Optional<Limits.Excess> excess = Limits.check(lexemes);
        if (excess.isPresent()) {
            return refused(excess.get(), lexemes);
        }
        try {
            return recovering(Dialect.of(notation), text, lexemes);
        } catch (StackOverflowError e) {
            // Binders and arrows nest without brackets, so the count above cannot see them all
            return refused(Limits.tooNested(new Span(0, 0)), lexemes);
        }
    }

    private static ParsedText recovering(Dialect dialect, String text, List<Lexeme> lexemes) {
        try {
            if (lexemes.stream().noneMatch(lexeme -> lexeme.kind() == Lexeme.Kind.INVALID)) {
                return build(dialect, text, lexemes, List.of());
            }
        } catch (StrictParser.Mismatch e) {
            return repaired(dialect, text, lexemes);
        }
        return repaired(dialect, text, lexemes);
    }

    private static ParsedText repaired(Dialect dialect, String text, List<Lexeme> lexemes) {
        Recovery recovery = new Recovery(dialect.notation(), text, lexemes);
        try {
            return build(dialect, text, recovery.repair(), recovery.damage());
        } catch (StrictParser.Mismatch e) {
            return refused(
                    Rule.SYNTAX,
                    new Span(e.offset(), e.offset()),
                    "The text cannot be read from here on.",
                    UnreadText.declaredNames(lexemes));
        }
    }

    private static ParsedText build(Dialect dialect, String text, List<Lexeme> lexemes, List<Damage> earlier) {
        ModelBuilder builder = new ModelBuilder();
        Unit unit = StrictParser.parse(dialect, text, lexemes, builder);
        TreeFinisher finisher = new TreeFinisher(dialect.notation());
        Optional<EObject> tooDeep = finisher.finish(unit);
        if (tooDeep.isPresent()) {
            int offset = Span.of(tooDeep.get()).offset();
            return refused(Limits.tooDeep(new Span(offset, offset + 1)), lexemes);
        }
        List<Damage> damage = new ArrayList<>(earlier);
        damage.addAll(builder.damage());
        List<Link> links = finisher.links();
        if (!builder.damage().isEmpty()) {
            links.removeIf(link -> EcoreUtil.getRootContainer(link.owner()) != unit);
        }
        return new ParsedText(unit, links, damage);
    }

    private static ParsedText refused(Limits.Excess excess, List<Lexeme> lexemes) {
        return refused(Rule.LIMIT, excess.place(), excess.message(), UnreadText.declaredNames(lexemes));
    }
}
