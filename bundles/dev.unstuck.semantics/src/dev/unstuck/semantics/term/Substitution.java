package dev.unstuck.semantics.term;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A simultaneous assignment of terms to symbols, in a fixed order. Each term must lie within its symbol's sort: see
 * {@link Coercions#to}. Immutable.
 */
public final class Substitution {
    public static final Substitution IDENTITY = new Substitution(Map.of());

    private final Map<Symbol, Term> terms;

    private Substitution(Map<Symbol, Term> terms) {
        this.terms = terms;
    }

    public static Substitution of(Symbol symbol, Term term) {
        return symbol.equals(term) ? IDENTITY : new Substitution(Map.of(symbol, term));
    }

    /** Entries that map a symbol to itself are left out. */
    public static Substitution of(Map<Symbol, ? extends Term> terms) {
        Map<Symbol, Term> proper = new LinkedHashMap<>(terms);
        proper.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        return new Substitution(Collections.unmodifiableMap(proper));
    }

    public static Substitution of(List<Symbol> symbols, List<? extends Term> terms) {
        Map<Symbol, Term> paired = new LinkedHashMap<>();
        for (int index = 0; index < symbols.size(); index++) {
            paired.put(symbols.get(index), terms.get(index));
        }
        return of(paired);
    }

    public Map<Symbol, Term> asMap() {
        return terms;
    }

    public boolean isIdentity() {
        return terms.isEmpty();
    }

    /** Replaces free symbols without capture, and simplifies what changed. */
    public Term apply(Term term) {
        return isIdentity() ? term : replace(term, new HashMap<>());
    }

    /** The assignment {@code this ; next}. */
    public Substitution andThen(Substitution next) {
        if (isIdentity() || next.isIdentity()) {
            return isIdentity() ? next : this;
        }
        Map<Symbol, Term> composed = new LinkedHashMap<>(terms);
        Map<Term, Term> done = new HashMap<>();
        next.terms.forEach((symbol, term) -> composed.put(symbol, replace(term, done)));
        return of(composed);
    }

    public Substitution without(Set<Symbol> symbols) {
        Map<Symbol, Term> rest = new LinkedHashMap<>(terms);
        rest.keySet().removeIf(symbols::contains);
        return of(rest);
    }

    private Term replace(Term term, Map<Term, Term> done) {
        if (term instanceof Symbol || term instanceof Value) {
            return terms.getOrDefault(term, term);
        }
        Term result = done.get(term);
        if (result == null) {
            result = term instanceof Binder binder ? under(binder) : within((Application) term, done);
            done.put(term, result);
        }
        return result;
    }

    private Term within(Application application, Map<Term, Term> done) {
        List<Term> arguments = new ArrayList<>(application.arguments().size());
        boolean changed = false;
        for (Term argument : application.arguments()) {
            Term replaced = replace(argument, done);
            changed |= replaced != argument;
            arguments.add(replaced);
        }
        return changed ? application.with(arguments) : application;
    }

    private Term under(Binder binder) {
        Map<Symbol, Term> inner = new HashMap<>();
        Set<Symbol> taken = new HashSet<>();
        for (Symbol free : Terms.freeSymbols(binder)) {
            Term replacement = terms.getOrDefault(free, free);
            inner.put(free, replacement);
            taken.addAll(Terms.freeSymbols(replacement));
        }
        List<Symbol> variables = new ArrayList<>();
        for (Symbol variable : binder.variables()) {
            Symbol fresh = variable.avoiding(taken);
            taken.add(fresh);
            variables.add(fresh);
            inner.put(variable, fresh);
        }
        Substitution scoped = of(inner);
        return scoped.isIdentity() ? binder : binder.with(List.copyOf(variables), scoped.apply(binder.body()));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Substitution that && terms.equals(that.terms);
    }

    @Override
    public int hashCode() {
        return terms.hashCode();
    }

    @Override
    public String toString() {
        return terms.entrySet().stream()
                .map(entry -> entry.getKey().name() + " ↦ " + TermPrinter.print(entry.getValue()))
                .collect(Collectors.joining(", ", "⟨", "⟩"));
    }
}
