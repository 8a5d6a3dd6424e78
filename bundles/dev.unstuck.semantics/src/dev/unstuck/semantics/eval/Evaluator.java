package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.Binder;
import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.FunctionSymbol;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Operator;
import dev.unstuck.semantics.term.Partiality;
import dev.unstuck.semantics.term.Primitives;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Evaluates terms under one interpretation, and throws {@link UndecidedException} rather than guess. It remembers the
 * function results that it used, so it is for one thread.
 */
public final class Evaluator {
    /** Lighter terms are quicker to evaluate again than to look up. */
    private static final int MEMO_WEIGHT = 48;

    private final FunctionResults results;
    private final Witnesses witnesses;
    private final DescribedSets described;

    public Evaluator(Interpretation interpretation, Decider decider) {
        results = new FunctionResults(this, interpretation);
        witnesses = new Witnesses(this, results, decider);
        described = new DescribedSets(this, witnesses, results);
    }

    public Value evaluate(Term term, Function<Symbol, Value> scope) {
        return value(term, scope, term.weight() < MEMO_WEIGHT ? null : new IdentityHashMap<>());
    }

    public boolean holds(Term formula, Function<Symbol, Value> scope) {
        return ((Value.Bool) evaluate(formula, scope)).value();
    }

    /** Values for all the unknowns that satisfy the formula; empty only if there are none. */
    public Optional<Map<Symbol, Value>> solve(List<Symbol> unknowns, Term formula, Function<Symbol, Value> scope) {
        if (unknowns.isEmpty()) {
            return holds(formula, scope) ? Optional.of(Map.of()) : Optional.empty();
        }
        return witnesses.find(unknowns, formula, scope);
    }

    /** Every solution, if it can tell that there are at most so many and list them. */
    public Optional<List<Map<Symbol, Value>>> solveAll(
            List<Symbol> unknowns, Term formula, Function<Symbol, Value> scope, int limit) {
        return witnesses.findAll(unknowns, formula, scope, limit);
    }

    /** Some values that are worth trying for an unknown: all of a small sort, else those near the formula's bounds. */
    public List<Value> samples(Symbol unknown, Term formula, Function<Symbol, Value> scope, List<Symbol> unknowns) {
        return witnesses.samples(unknown, formula, scope, unknowns);
    }

    /** The function results and unspecified values used so far, such as {@code analysis(<>) = Status::noGas}. */
    public List<String> reliedOn() {
        return results.describe();
    }

    /** Whether all answers so far would have been the same under every interpretation. */
    public boolean isIndependentOfInterpretation() {
        return !results.wereConsulted();
    }

    /** The interpretation with the results listed that had to meet a postcondition, so that a replay finds the same ones. */
    public Interpretation interpretation() {
        return results.pinned();
    }

    private Value value(Term term, Function<Symbol, Value> scope, Map<Term, Value> memo) {
        if (term instanceof Value value) {
            return value;
        }
        if (term instanceof Symbol symbol) {
            return results.admitted(Objects.requireNonNull(scope.apply(symbol), symbol.name()));
        }
        if (memo == null || term.weight() < MEMO_WEIGHT) {
            return compound(term, scope, null);
        }
        Value known = memo.get(term);
        if (known == null) {
            known = compound(term, scope, memo);
            memo.put(term, known);
        }
        return known;
    }

    private Value compound(Term term, Function<Symbol, Value> scope, Map<Term, Value> memo) {
        if (term instanceof Binder binder) {
            return switch (binder.kind()) {
                case EXISTS ->
                    Terms.bool(solve(binder.variables(), binder.body(), scope).isPresent());
                case FORALL ->
                    Terms.bool(solve(binder.variables(), Terms.not(binder.body()), scope)
                            .isEmpty());
                case SET -> described.collect(binder, scope);
            };
        }
        Application application = (Application) term;
        if (!(application.operator() instanceof Op op)) {
            return strict(application, scope, memo);
        }
        return switch (op) {
            case NOT -> Terms.bool(!truth(application.argument(0), scope, memo));
            case AND, OR -> Terms.bool(junction(application.arguments(), op == Op.OR, scope, memo));
            case IMPLIES ->
                Terms.bool(!truth(application.argument(0), scope, memo) || truth(application.argument(1), scope, memo));
            case ITE -> value(application.argument(truth(application.argument(0), scope, memo) ? 1 : 2), scope, memo);
            case MEMBER -> member(application, scope, memo);
            default -> strict(application, scope, memo);
        };
    }

    private boolean truth(Term formula, Function<Symbol, Value> scope, Map<Term, Value> memo) {
        return ((Value.Bool) value(formula, scope, memo)).value();
    }

    /** One decisive operand settles it, even if others are undecided. */
    private boolean junction(
            List<Term> operands, boolean decisive, Function<Symbol, Value> scope, Map<Term, Value> memo) {
        UndecidedException undecided = null;
        for (Term operand : operands) {
            try {
                if (truth(operand, scope, memo) == decisive) {
                    return decisive;
                }
            } catch (UndecidedException e) {
                undecided = e;
            }
        }
        if (undecided != null) {
            throw undecided;
        }
        return !decisive;
    }

    /** Tests a comprehension's condition without listing its members. */
    private Value member(Application term, Function<Symbol, Value> scope, Map<Term, Value> memo) {
        if (term.argument(1) instanceof Binder set) {
            return evaluate(
                    Structures.unfoldMember(value(term.argument(0), scope, memo), set)
                            .orElseThrow(),
                    scope);
        }
        return strict(term, scope, memo);
    }

    private Value strict(Application term, Function<Symbol, Value> scope, Map<Term, Value> memo) {
        Value[] values = new Value[term.arguments().size()];
        boolean explicit = true;
        for (int index = 0; index < values.length; index++) {
            values[index] = value(term.argument(index), scope, memo);
            explicit &= values[index] instanceof Value.Int || values[index].isExplicit();
        }
        List<Value> arguments = Arrays.asList(values);
        Value computed = explicit ? Primitives.apply(term, arguments) : null;
        return computed == null ? beyondPrimitives(term, arguments, explicit) : computed;
    }

    private Value beyondPrimitives(Application term, List<Value> arguments, boolean explicit) {
        if (term.operator() instanceof FunctionSymbol function) {
            return results.of(function, List.copyOf(arguments));
        }
        if (term.operator() instanceof Operator.Macro macro) {
            return closed(macro.unfold(List.copyOf(arguments)));
        }
        if (term.is(Op.COERCE)) {
            return closed(Coercions.unfold(arguments.get(0), term.sort()).orElseThrow());
        }
        Application ground = new Application(term.operator(), term.sort(), arguments);
        if (!explicit) {
            return described.apply(ground, arguments);
        }
        if (Partiality.domain(ground)
                .filter(domain -> !holds(domain.holds(), Scopes.EMPTY))
                .isEmpty()) {
            throw new UndecidedException("a value grows too large to compute");
        }
        return closed(Partiality.outsideDomain(ground));
    }

    /** The value of a term with no free symbol. */
    Value closed(Term term) {
        return evaluate(term, Scopes.EMPTY);
    }
}
