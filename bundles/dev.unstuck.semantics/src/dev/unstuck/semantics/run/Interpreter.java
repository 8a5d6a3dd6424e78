package dev.unstuck.semantics.run;

import dev.unstuck.semantics.eval.Evaluator;
import dev.unstuck.semantics.eval.Values;
import dev.unstuck.semantics.system.StatePredicate;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.TermPrinter;
import dev.unstuck.semantics.term.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Executes a transition system on concrete values. It never guesses: where the evaluator cannot tell, its
 * {@code UndecidedException} passes through.
 */
public record Interpreter(TransitionSystem system, Evaluator evaluator) {

    /** The first configuration, given values for what is open. */
    public Configuration start(Map<Symbol, Value> open) {
        Map<Symbol, Value> values = complete(system.data().open(), open);
        return new Configuration(
                system.startLocations(), assign(values, system.data().initialisers(), values::get));
    }

    /** The steps that control allows, whatever their guards say. */
    public List<Step> candidates(Configuration at) {
        return system.stepsAt(at.locations());
    }

    /** Choices with which the step's guard holds, if there are any. */
    public Optional<Map<Symbol, Value>> fittingChoices(Configuration at, Step step) {
        return evaluator.solve(step.choices(), step.guard(), at::valueOf);
    }

    /** Takes a step, or throws {@link ImpossibleStepException}. */
    public Configuration fire(Configuration at, Run.Firing firing) {
        if (firing.step() < 0 || firing.step() >= system.steps().size()) {
            throw new ImpossibleStepException("there is no step " + firing.step());
        }
        Step step = system.steps().get(firing.step());
        int[] locations = at.locations();
        if (!step.isPossibleAt(locations)) {
            throw new ImpossibleStepException("step " + firing.step() + " does not start here");
        }
        Function<Symbol, Value> scope = scopeOf(at, firing);
        if (!evaluator.holds(step.guard(), scope)) {
            throw new ImpossibleStepException("the guard " + TermPrinter.print(step.guard()) + " is false");
        }
        return new Configuration(step.locationsAfter(locations), assign(at.values(), step.update(), scope));
    }

    /** Every configuration of a run, from the first on, or throws {@link ImpossibleStepException}. */
    public List<Configuration> replay(Run run) {
        List<Configuration> path = new ArrayList<>(run.firings().size() + 1);
        Configuration at = start(run.start());
        path.add(at);
        for (Run.Firing firing : run.firings()) {
            at = fire(at, firing);
            path.add(at);
        }
        return path;
    }

    public boolean satisfies(Configuration at, StatePredicate predicate) {
        return evaluator.holds(predicate.at(at.locations()), at::valueOf);
    }

    /** The values that a firing communicates. */
    public List<Value> communicated(Configuration before, Run.Firing firing) {
        Function<Symbol, Value> scope = scopeOf(before, firing);
        return system.steps().get(firing.step()).label().values().stream()
                .map(value -> evaluator.evaluate(value, scope))
                .toList();
    }

    private Function<Symbol, Value> scopeOf(Configuration at, Run.Firing firing) {
        List<Symbol> choices = system.steps().get(firing.step()).choices();
        if (choices.isEmpty()) {
            return at::valueOf;
        }
        Map<Symbol, Value> chosen = complete(choices, firing.choices());
        return symbol -> chosen.containsKey(symbol) ? chosen.get(symbol) : at.valueOf(symbol);
    }

    private Map<Symbol, Value> assign(Map<Symbol, Value> before, Substitution update, Function<Symbol, Value> scope) {
        if (update.isIdentity()) {
            return before;
        }
        Map<Symbol, Value> after = new HashMap<>(before);
        for (Map.Entry<Symbol, Term> assignment : update.asMap().entrySet()) {
            after.put(assignment.getKey(), evaluator.evaluate(assignment.getValue(), scope));
        }
        return after;
    }

    private static Map<Symbol, Value> complete(List<Symbol> symbols, Map<Symbol, Value> given) {
        Map<Symbol, Value> values = new HashMap<>();
        for (Symbol symbol : symbols) {
            Value value = given.containsKey(symbol) ? given.get(symbol) : Values.defaultOf(symbol.sort());
            if (!Values.belongsTo(value, symbol.sort())) {
                throw new ImpossibleStepException(TermPrinter.print(value) + " is no value for " + symbol.name());
            }
            values.put(symbol, value);
        }
        return values;
    }
}
