package dev.unstuck.semantics.eval;

import dev.unstuck.semantics.term.Application;
import dev.unstuck.semantics.term.FunctionSymbol;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.TermPrinter;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** Hands out the results of functions, each checked against its postcondition, and remembers them. */
final class FunctionResults {
    private static final int MAX_NESTING = 100;
    private static final int MAX_REMEMBERED = 100_000;

    private final Evaluator evaluator;
    private final Interpretation interpretation;
    private final Map<Call, Value> used = new LinkedHashMap<>();
    private final Set<Call> open = new HashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** A function with its arguments. */
    private record Call(FunctionSymbol function, List<Value> arguments) {
        @Override
        public String toString() {
            return TermPrinter.print(new Application(function, function.result().sort(), arguments));
        }
    }

    FunctionResults(Evaluator evaluator, Interpretation interpretation) {
        this.evaluator = evaluator;
        this.interpretation = interpretation;
    }

    Value of(FunctionSymbol function, List<Value> arguments) {
        Call call = new Call(function, arguments);
        Value result = used.get(call);
        if (result != null) {
            return result;
        }
        if (!arguments.stream().allMatch(Value::isExplicit) && !isConstant(function)) {
            throw new UndecidedException("a set that cannot be listed is passed to " + function.name());
        }
        if (open.size() >= MAX_NESTING || !open.add(call)) {
            throw new UndecidedException("the postcondition of " + function.name() + " recurses too deeply");
        }
        try {
            result = admitted(choose(call));
        } finally {
            open.remove(call);
        }
        if (used.size() < MAX_REMEMBERED) {
            used.put(call, result);
        } else if (function.hasPostcondition()) {
            throw new UndecidedException("too many results of " + function.name() + " are needed");
        }
        return result;
    }

    private boolean isConstant(FunctionSymbol function) {
        Value fallback = interpretation.fallbackOf(function);
        return !function.hasPostcondition()
                && interpretation.resultsOf(function).values().stream().allMatch(fallback::equals);
    }

    private Value choose(Call call) {
        FunctionSymbol function = call.function();
        Value listed = interpretation.resultsOf(function).get(call.arguments());
        Value proposed = listed == null ? interpretation.fallbackOf(function) : listed;
        if (!Values.belongsTo(proposed, function.result().sort())) {
            throw new UndecidedException("the result given for " + call + " has the wrong type");
        }
        if (!function.hasPostcondition()
                || evaluator.holds(function.promise(call.arguments(), proposed), Scopes.EMPTY)) {
            return proposed;
        }
        if (listed != null) {
            throw new UndecidedException("the result given for " + call + " breaks the function's postcondition");
        }
        Symbol result = function.result();
        return evaluator
                .solve(List.of(result), function.promise(call.arguments(), result), Scopes.EMPTY)
                .orElseThrow(
                        () -> new UndecidedException("no result of " + call + " meets the function's postcondition"))
                .get(result);
    }

    /** Puts its table in the place of each call of a function that has no postcondition, for a solver to read. */
    Term spellOut(Term formula) {
        return Terms.rewrite(formula, term -> {
            if (!(term instanceof Application call && call.operator() instanceof FunctionSymbol function)) {
                return term;
            }
            if (function.hasPostcondition()) {
                remarks.add(Sorts.simpleName(function.name()) + " meets its postcondition");
                return term;
            }
            return table(function, call.arguments());
        });
    }

    private Term table(FunctionSymbol function, List<Term> arguments) {
        Value fallback = interpretation.fallbackOf(function);
        remarks.add(new Application(function, function.result().sort(), function.parameters()) + " = "
                + TermPrinter.print(fallback) + " unless said otherwise");
        Term table = fallback;
        for (Map.Entry<List<Value>, Value> row :
                interpretation.resultsOf(function).entrySet()) {
            if (!row.getValue().equals(fallback)) {
                Term matches = Terms.and(IntStream.range(0, arguments.size())
                        .mapToObj(index ->
                                Terms.equal(arguments.get(index), row.getKey().get(index)))
                        .toList());
                table = Terms.ite(matches, of(function, row.getKey()), table);
            }
        }
        return table;
    }

    /** Records that an answer may depend on the sizes of the abstract types in a sort. */
    void noteCarriers(Sort sort) {
        if (sort instanceof Sort.Abstract type) {
            carrierSize(type);
        }
        Sorts.partsOf(sort).forEach(this::noteCarriers);
    }

    OptionalInt carrierSize(Sort.Abstract type) {
        int size = interpretation.carrierSize(type);
        remarks.add(type + " has " + size + (size == 1 ? " value" : " values"));
        return OptionalInt.of(size);
    }

    Value admitted(Value value) {
        if (value instanceof Value.Int || interpretation.admits(value)) {
            return value;
        }
        throw new UndecidedException(TermPrinter.print(value) + " lies outside the values chosen for its type");
    }

    Interpretation interpretation() {
        return interpretation;
    }

    boolean wereConsulted() {
        return !used.isEmpty() || !remarks.isEmpty();
    }

    List<String> describe() {
        List<String> lines = new ArrayList<>();
        used.forEach((call, result) -> lines.add(
                call + " = " + TermPrinter.print(result) + (call.function().isUnspecified() ? " (unspecified)" : "")));
        lines.addAll(remarks);
        return lines;
    }

    Interpretation pinned() {
        Map<FunctionSymbol, Map<List<Value>, Value>> tables = new LinkedHashMap<>();
        interpretation.results().forEach((function, table) -> tables.put(function, new LinkedHashMap<>(table)));
        used.forEach((call, result) -> {
            if (call.function().hasPostcondition()) {
                tables.computeIfAbsent(call.function(), function -> new LinkedHashMap<>())
                        .put(call.arguments(), result);
            }
        });
        return new Interpretation(interpretation.carriers(), tables, interpretation.fallbacks());
    }
}
