package dev.unstuck.semantics.lower;

import dev.unstuck.model.Variable;
import dev.unstuck.semantics.expression.ExpressionTranslator;
import dev.unstuck.semantics.expression.UnsupportedConstructException;
import dev.unstuck.semantics.system.Check;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Collects the symbols of one component while it is lowered, and what must be said about its verdicts. */
final class Storage {

    private static final String TIME_IGNORED = "time ignored";
    private static final String ATOMIC_ACCESS = "access to shared variables is atomic";

    private final ExpressionTranslator translator;
    private final Settings settings;
    private final Set<Symbol> constants = new LinkedHashSet<>();
    private final Set<Symbol> variables = new LinkedHashSet<>();
    private final Set<Symbol> picked = new LinkedHashSet<>();
    private final Map<Symbol, Term> initialisers = new LinkedHashMap<>();
    private final Set<Check> checks = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Variable> requiredFirst = new HashMap<>();
    private final Map<Variable, Term> environment = new HashMap<>();
    private final Set<String> rootNames = new HashSet<>();

    Storage(ExpressionTranslator translator, Instance root, Settings settings) {
        root.members().owned().forEach(variable -> rootNames.add(variable.getName()));
        root.members().parameters().forEach(variable -> rootNames.add(variable.getName()));
        this.translator = translator;
        this.settings = settings;
    }

    ExpressionTranslator translator() {
        return translator;
    }

    Settings settings() {
        return settings;
    }

    Symbol openConstant(String name, Sort sort) {
        Symbol symbol = new Symbol(name, sort);
        constants.add(symbol);
        return symbol;
    }

    boolean isConstant(Term term) {
        return constants.containsAll(Terms.freeSymbols(term));
    }

    void addVariable(Symbol variable) {
        variables.add(variable);
    }

    void initialise(Symbol variable, Term value) {
        initialisers.put(variable, value);
    }

    void check(List<Check> conditions) {
        checks.addAll(conditions);
    }

    /** A symbol whose value each step that reads it picks afresh. */
    Symbol pick(String name, Sort sort) {
        Symbol symbol = new Symbol(name, sort);
        picked.add(symbol);
        return symbol;
    }

    Set<Symbol> picked() {
        return picked;
    }

    /** The environment has one cell of each name, whoever requires it. */
    Term environment(Variable required, Supplier<Term> create) {
        Variable first = requiredFirst.computeIfAbsent(required.getName(), name -> required);
        if (first.getKind() != required.getKind() || !translator.sortOf(first).equals(translator.sortOf(required))) {
            throw new UnsupportedConstructException(
                    "a required " + required.getName() + " that is declared in two different ways", required);
        }
        if (!environment.containsKey(first)) {
            environment.put(first, create.get());
        }
        return environment.get(first);
    }

    /** The bare name, unless the component has a cell of its own by that name. */
    String environmentName(Variable required) {
        return rootNames.contains(required.getName()) ? "required " + required.getName() : required.getName();
    }

    void noteTime() {
        notes.add(TIME_IGNORED);
    }

    void noteSharedVariable() {
        notes.add(ATOMIC_ACCESS);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** An initialiser that reads a variable of the environment reads some first value of it. */
    TransitionSystem.Data data() {
        List<Term> read = new ArrayList<>(initialisers.values());
        checks.forEach(check -> read.add(check.holds()));
        Substitution firstValues = Substitution.of(read.stream()
                .flatMap(term -> Terms.freeSymbols(term).stream())
                .filter(picked::contains)
                .distinct()
                .collect(Collectors.toMap(
                        symbol -> symbol, symbol -> openConstant("first " + symbol.name(), symbol.sort()))));
        Map<Symbol, Term> first = new LinkedHashMap<>(initialisers);
        first.replaceAll((variable, value) -> firstValues.apply(value));
        return new TransitionSystem.Data(
                List.copyOf(constants),
                List.copyOf(variables),
                Substitution.of(first),
                checks.stream().map(check -> check.after(firstValues)).toList());
    }
}
