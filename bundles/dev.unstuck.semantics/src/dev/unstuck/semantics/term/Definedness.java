package dev.unstuck.semantics.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What must hold for a term's evaluation, from left to right, to meet no unspecified value and lose nothing. */
public final class Definedness {
    private final Function<Application, Optional<Condition>> rule;
    private final Map<Term, List<Condition>> done = new HashMap<>();

    /**
     * One requirement, over the term's free symbols.
     *
     * @param fault what happens where it does not hold, such as "division by zero"
     */
    public record Condition(Term holds, String fault) {}

    private Definedness(Function<Application, Optional<Condition>> rule) {
        this.rule = rule;
    }

    /** The conditions that are not plainly true. */
    public static List<Condition> of(Term term) {
        return of(term, Definedness::own);
    }

    /** What another rule asks of each application, wherever that is evaluated. */
    public static List<Condition> of(Term term, Function<Application, Optional<Condition>> rule) {
        return new Definedness(rule).conditions(term);
    }

    private List<Condition> conditions(Term term) {
        if (term instanceof Value || term instanceof Symbol) {
            return List.of();
        }
        List<Condition> known = done.get(term);
        if (known == null) {
            Stream<Condition> found = term instanceof Binder binder
                    ? within(binder.body(), holds -> Terms.forall(binder.variables(), holds))
                    : Stream.concat(ofArguments((Application) term), rule.apply((Application) term).stream());
            known = found.filter(condition -> !Terms.TRUE.equals(condition.holds()))
                    .distinct()
                    .toList();
            done.put(term, known);
        }
        return known;
    }

    private Stream<Condition> ofArguments(Application term) {
        return IntStream.range(0, term.arguments().size())
                .boxed()
                .flatMap(index -> within(term.argument(index), holds -> Terms.implies(reaches(term, index), holds)));
    }

    private Stream<Condition> within(Term inner, UnaryOperator<Term> context) {
        return conditions(inner).stream()
                .map(condition -> new Condition(context.apply(condition.holds()), condition.fault()));
    }

    /** When the argument at this index is evaluated. */
    private static Term reaches(Application term, int index) {
        List<Term> earlier = term.arguments().subList(0, index);
        if (term.is(Op.AND) || term.is(Op.IMPLIES)) {
            return Terms.and(earlier);
        }
        if (term.is(Op.OR)) {
            return Terms.not(Terms.or(earlier));
        }
        if (term.is(Op.ITE) && index > 0) {
            return index == 1 ? term.argument(0) : Terms.not(term.argument(0));
        }
        return Terms.TRUE;
    }

    private static Optional<Condition> own(Application term) {
        if (term.operator() instanceof FunctionSymbol function) {
            String fault = "a call of " + Sorts.simpleName(function.name()) + " outside its precondition";
            return Optional.of(new Condition(function.preconditionAt(term.arguments()), fault));
        }
        if (term.is(Op.COERCE)) {
            Term stored = term.argument(0);
            return Optional.of(new Condition(Coercions.fits(stored, term.sort()), lossOf(stored.sort(), term.sort())));
        }

        return Partiality.domain(term);
    }

    private static String lossOf(Sort source, Sort target) {
        if (source == Sort.INT) {
            return "a negative number stored in a nat";
        }
        if (source == Sort.REAL) {
            return target == Sort.NAT
                    ? "a negative or fractional number stored in a nat"
                    : "a fraction stored in an int";
        }
        return "a value that does not fit " + target;
    }
}
