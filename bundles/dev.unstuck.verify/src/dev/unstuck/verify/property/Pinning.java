package dev.unstuck.verify.property;

import dev.unstuck.semantics.eval.Interpretation;
import dev.unstuck.semantics.system.Label;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.FunctionSymbol;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.TermPrinter;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import dev.unstuck.verify.portfolio.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Particular values for some of what a system leaves open. Whatever is proved of the result holds for those values. */
record Pinning(Map<Symbol, Value> values, List<FunctionSymbol> functions, Interpretation meaning) {
    /** As in a counterexample to a formula over the system's open symbols. */
    static Pinning of(TransitionSystem system, Outcome.Violated counterexample) {
        Set<FunctionSymbol> called = Systems.functionsOf(Systems.termsOf(system));
        Set<FunctionSymbol> constrained = Systems.functionsOf(called.stream()
                .filter(FunctionSymbol::hasPostcondition)
                .flatMap(function -> Systems.conditionsOf(function).stream())
                .toList());
        // A table with a fallback might break a postcondition somewhere, so such functions keep all their meanings.
        List<FunctionSymbol> free = called.stream()
                .filter(function -> !function.hasPostcondition() && !constrained.contains(function))
                .filter(function -> !Systems.isAbstract(function.result()))
                .toList();
        Map<Symbol, Value> values = new HashMap<>(counterexample.run().start());
        values.keySet().removeIf(Systems::isAbstract);
        return new Pinning(values, free, counterexample.run().interpretation());
    }

    TransitionSystem applyTo(TransitionSystem system) {
        TransitionSystem.Data data = system.data();
        Substitution constants = Substitution.of(values).without(Set.copyOf(data.variables()));
        Map<Symbol, Term> first =
                new LinkedHashMap<>(Systems.mapValues(data.initialisers(), term -> pin(term, Substitution.of(values)))
                        .asMap());
        data.variables().stream()
                .filter(values::containsKey)
                .forEach(variable -> first.put(variable, values.get(variable)));
        List<Symbol> stillOpen = data.constants().stream()
                .filter(constant -> !values.containsKey(constant))
                .toList();
        return new TransitionSystem(
                system.parts(),
                new TransitionSystem.Data(stillOpen, data.variables(), Substitution.of(first), List.of()),
                system.steps().stream().map(step -> pin(step, constants)).toList());
    }

    @Override
    public String toString() {
        List<String> phrases = new ArrayList<>();
        if (!values.isEmpty()) {
            phrases.add(Words.values(values));
        }
        functions.stream().filter(function -> !function.isUnspecified()).forEach(function -> {
            String table = TermPrinter.print(table(function, List.copyOf(function.parameters())));
            String parameters = function.parameters().stream().map(Symbol::name).collect(Collectors.joining(", "));
            phrases.add(
                    "the function " + Sorts.simpleName(function.name()) + "(" + parameters + ") always gives " + table);
        });
        return phrases.isEmpty() ? "each unspecified value is a particular one" : Words.list(phrases);
    }

    private Step pin(Step step, Substitution constants) {
        Label label = step.label();
        return new Step(
                step.index(),
                step.moves(),
                step.choices(),
                pin(step.guard(), constants),
                Systems.mapValues(step.update(), term -> pin(term, constants)),
                Systems.withValues(label, term -> pin(term, constants)),
                step.origins(),
                List.of());
    }

    private Term pin(Term term, Substitution symbols) {
        return Terms.rewrite(
                symbols.apply(term),
                inner -> inner instanceof Application call
                                && call.operator() instanceof FunctionSymbol function
                                && functions.contains(function)
                        ? table(function, call.arguments())
                        : inner);
    }

    private Term table(FunctionSymbol function, List<Term> arguments) {
        Value fallback = meaning.fallbackOf(function);
        if (function.parameters().stream().anyMatch(Systems::isAbstract)) {
            return fallback;
        }
        Term table = fallback;
        for (Map.Entry<List<Value>, Value> row : meaning.resultsOf(function).entrySet()) {
            table = Terms.ite(Systems.equal(arguments, row.getKey()), row.getValue(), table);
        }
        return table;
    }
}
