package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.TermPrinter;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Searches for values that satisfy a formula: by splitting it, by trying all of finitely many candidates or a point in
 * each region of a linear condition, and last by asking the {@link Decider}, whose values it checks.
 */
final class Witnesses {
    private static final int FEW = 16;
    private static final int MANY = 4096;
    private static final int MAX_TRIALS = 200_000;
    private static final int MAX_LINEAR_WEIGHT = 5000;

    private final Evaluator evaluator;
    private final FunctionResults results;
    private final Decider decider;
    private final Samples samples;
    private int depth;
    private int trials;

    Witnesses(Evaluator evaluator, FunctionResults results, Decider decider) {
        this.evaluator = evaluator;
        this.results = results;
        this.decider = decider;
        this.samples = new Samples(evaluator, results);
    }

    Optional<Map<Symbol, Value>> find(List<Symbol> unknowns, Term formula, Function<Symbol, Value> scope) {
        return counted(() -> search(Scopes.fillIn(formula, scope, unknowns))).map(found -> restricted(found, unknowns));
    }

    Optional<List<Map<Symbol, Value>>> findAll(
            List<Symbol> unknowns, Term formula, Function<Symbol, Value> scope, int limit) {
        return counted(() -> {
            Set<Map<Symbol, Value>> all = new LinkedHashSet<>();
            Enumerator enumerator =
                    new Enumerator(evaluator, new Candidates(evaluator, results, limit), this::countTrial);
            boolean complete = enumerator.visit(unknowns, Scopes.fillIn(formula, scope, unknowns), solution -> {
                all.add(solution);
                return all.size() <= limit;
            });
            return complete ? Optional.of(List.copyOf(all)) : Optional.empty();
        });
    }

    List<Value> samples(Symbol unknown, Term formula, Function<Symbol, Value> scope, List<Symbol> unknowns) {
        return samples.of(unknown, Scopes.fillIn(formula, scope, unknowns));
    }

    /** One budget covers a question and all that it asks in turn. */
    private <T> T counted(Supplier<T> work) {
        trials = depth++ == 0 ? 0 : trials;
        try {
            return work.get();
        } finally {
            depth--;
        }
    }

    private void countTrial() {
        if (++trials > MAX_TRIALS) {
            throw new UndecidedException("a quantifier ranges over too many values to try");
        }
    }

    private static Map<Symbol, Value> restricted(Map<Symbol, Value> found, List<Symbol> unknowns) {
        Map<Symbol, Value> solution = new LinkedHashMap<>();
        unknowns.forEach(unknown -> solution.put(
                unknown, found.containsKey(unknown) ? found.get(unknown) : Values.defaultOf(unknown.sort())));
        return solution;
    }

    /** Every free symbol is an unknown. One that the answer leaves out may have any value. */
    private Optional<Map<Symbol, Value>> search(Term formula) {
        countTrial();
        if (Terms.freeSymbols(formula).isEmpty()) {
            return evaluator.holds(formula, Scopes.EMPTY) ? Optional.of(new HashMap<>()) : Optional.empty();
        }
        List<Term> parts = Formulas.independentParts(Formulas.conjuncts(formula));
        parts.sort(Comparator.comparing(part -> Terms.freeSymbols(part).size()));
        Map<Symbol, Value> solution = new HashMap<>();
        for (Term part : parts) {
            Optional<Map<Symbol, Value>> found =
                    Terms.freeSymbols(part).isEmpty() ? search(part) : searchConnected(part);
            if (found.isEmpty()) {
                return found;
            }
            solution.putAll(found.get());
        }
        return Optional.of(solution);
    }

    private Optional<Map<Symbol, Value>> searchConnected(Term formula) {
        List<Symbol> unknowns = List.copyOf(Terms.freeSymbols(formula));
        Symbol first = unknowns.get(0);
        if (unknowns.size() == 1
                && Sorts.isNumeric(first.sort())
                && formula.weight() < MAX_LINEAR_WEIGHT
                && samples.areComplete(first, formula)) {
            return tryEach(first, samples.of(first, formula), formula);
        }
        if (formula.is(Op.OR)) {
            return firstOf(formula.arguments(), this::search);
        }
        for (int limit : new int[] {FEW, MANY}) {
            for (Symbol unknown : unknowns) {
                Optional<List<Value>> candidates = new Candidates(evaluator, results, limit).of(unknown, formula);
                if (candidates.isPresent()) {
                    return tryEach(unknown, candidates.get(), formula);
                }
            }
        }
        Optional<Split> split = Split.ofAny(unknowns, formula);
        if (split.isPresent()) {
            return search(split.get().formula()).map(found -> split.get().joined(found));
        }
        return sample(unknowns, formula).or(() -> ask(unknowns, formula));
    }

    private Optional<Map<Symbol, Value>> tryEach(Symbol unknown, List<Value> values, Term formula) {
        return firstOf(values, value -> search(Substitution.of(unknown, value).apply(formula))
                .map(found -> {
                    found.put(unknown, value);
                    return found;
                }));
    }

    /** An undecided case matters only if no other gives a solution. */
    private <T> Optional<Map<Symbol, Value>> firstOf(List<T> cases, Function<T, Optional<Map<Symbol, Value>>> attempt) {
        UndecidedException undecided = null;
        for (T each : cases) {
            countTrial();
            try {
                Optional<Map<Symbol, Value>> found = attempt.apply(each);
                if (found.isPresent()) {
                    return found;
                }
            } catch (UndecidedException e) {
                undecided = e;
            }
        }
        if (undecided != null) {
            throw undecided;
        }
        return Optional.empty();
    }

    /** Varies one unknown at a time; failure shows nothing. */
    private Optional<Map<Symbol, Value>> sample(List<Symbol> unknowns, Term formula) {
        for (Symbol unknown : unknowns) {
            Map<Symbol, Value> trial = restricted(Map.of(), unknowns);
            try {
                for (Value value : samples.of(unknown, Scopes.fillIn(formula, trial::get, List.of(unknown)))) {
                    trial.put(unknown, value);
                    if (evaluator.holds(formula, trial::get)) {
                        return Optional.of(trial);
                    }
                }
            } catch (UndecidedException e) {
                return Optional.empty();
            }
        }
        return Optional.empty();
    }

    private Optional<Map<Symbol, Value>> ask(List<Symbol> unknowns, Term formula) {
        Stream.concat(unknowns.stream(), Terms.subterms(formula).stream())
                .forEach(term -> results.noteCarriers(term.sort()));
        Term question = results.spellOut(Terms.rewrite(formula, this::evaluatedIfClosed));
        if (Terms.FALSE.equals(question)) {
            return Optional.empty();
        }
        Optional<Map<Symbol, Value>> answer =
                decider.solve(unknowns, question, results.interpretation()).map(found -> restricted(found, unknowns));
        if (answer.isPresent() && !isSolution(answer.get(), formula)) {
            throw new UndecidedException("the solver's values do not satisfy " + TermPrinter.print(formula));
        }
        return answer;
    }

    private Term evaluatedIfClosed(Term term) {
        return term instanceof Application && Terms.freeSymbols(term).isEmpty() ? evaluator.closed(term) : term;
    }

    private boolean isSolution(Map<Symbol, Value> values, Term formula) {
        return values.entrySet().stream()
                        .allMatch(entry -> Values.belongsTo(
                                entry.getValue(), entry.getKey().sort()))
                && evaluator.holds(formula, values::get);
    }
}
