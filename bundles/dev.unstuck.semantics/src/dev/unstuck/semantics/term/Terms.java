package dev.unstuck.semantics.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Builds terms, folding constants and simplifying lightly. Numbers of different sorts may be mixed. */
public final class Terms {
    public static final Value TRUE = new Value.Bool(true);
    public static final Value FALSE = new Value.Bool(false);

    private Terms() {}

    public static Value bool(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static Value integer(long value) {
        return Numbers.integer(value);
    }

    public static Value integer(BigInteger value) {
        return Numbers.integer(value);
    }

    public static Value real(BigInteger numerator, BigInteger denominator) {
        return Numbers.real(numerator, denominator);
    }

    public static Value real(BigDecimal value) {
        BigDecimal plain = value.scale() < 0 ? value.setScale(0) : value;
        return real(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    public static Value string(String value) {
        return new Value.Text(value);
    }

    public static Term and(Term... operands) {
        return and(Arrays.asList(operands));
    }

    public static Term and(List<? extends Term> operands) {
        return Connectives.junction(Op.AND, operands);
    }

    public static Term or(Term... operands) {
        return or(Arrays.asList(operands));
    }

    public static Term or(List<? extends Term> operands) {
        return Connectives.junction(Op.OR, operands);
    }

    public static Term not(Term operand) {
        return Connectives.not(operand);
    }

    public static Term implies(Term premise, Term conclusion) {
        return Connectives.implies(premise, conclusion);
    }

    public static Term iff(Term left, Term right) {
        return equal(left, right);
    }

    public static Term equal(Term left, Term right) {
        return compare(Op.EQUAL, left, right);
    }

    public static Term less(Term left, Term right) {
        return compare(Op.LESS, left, right);
    }

    public static Term atMost(Term left, Term right) {
        return compare(Op.AT_MOST, left, right);
    }

    public static Term greater(Term left, Term right) {
        return compare(Op.GREATER, left, right);
    }

    public static Term atLeast(Term left, Term right) {
        return compare(Op.AT_LEAST, left, right);
    }

    /** Equality, or one of the order comparisons. */
    public static Term compare(Op comparison, Term left, Term right) {
        return apply(comparison, Sort.BOOLEAN, Coercions.alike(List.of(left, right)));
    }

    public static Term ite(Term condition, Term whenTrue, Term whenFalse) {
        Sort sort = Coercions.commonSort(List.of(whenTrue, whenFalse));
        return apply(Op.ITE, sort, List.of(condition, Coercions.to(whenTrue, sort), Coercions.to(whenFalse, sort)));
    }

    public static Term plus(Term left, Term right) {
        return arithmetic(Op.PLUS, Sort.NAT, left, right);
    }

    public static Term minus(Term left, Term right) {
        return arithmetic(Op.MINUS, Sort.INT, left, right);
    }

    public static Term times(Term left, Term right) {
        return arithmetic(Op.TIMES, Sort.NAT, left, right);
    }

    public static Term divide(Term left, Term right) {
        return arithmetic(Op.DIVIDE, Sort.REAL, left, right);
    }

    public static Term modulo(Term left, Term right) {
        return arithmetic(Op.MODULO, Sort.NAT, left, right);
    }

    public static Term negate(Term operand) {
        return apply(Op.NEGATE, Sorts.widest(operand.sort()), List.of(operand));
    }

    private static Term arithmetic(Op op, Sort least, Term left, Term right) {
        Sort sort =
                Sorts.join(least, Coercions.commonSort(List.of(left, right))).orElseThrow();
        return apply(op, sort, List.of(Coercions.to(left, sort), Coercions.to(right, sort)));
    }

    public static Term exists(List<Symbol> variables, Term body) {
        return Quantifiers.quantify(Binder.Kind.EXISTS, variables, body);
    }

    public static Term forall(List<Symbol> variables, Term body) {
        return Quantifiers.quantify(Binder.Kind.FORALL, variables, body);
    }

    /** Calls a function, converting the arguments to its parameters' sorts. */
    public static Term call(FunctionSymbol function, List<? extends Term> arguments) {
        List<Sort> sorts = function.parameters().stream().map(Symbol::sort).toList();
        return new Application(function, function.result().sort(), Coercions.to(arguments, sorts));
    }

    /** The unspecified value of a sort that goes by this name, the same for the same arguments. */
    public static Term unspecified(String name, Sort sort, List<? extends Term> arguments) {
        List<Sort> sorts = arguments.stream()
                .map(argument -> Sorts.widest(argument.sort()))
                .toList();
        return new Application(FunctionSymbol.unspecified(name, sorts, sort), sort, arguments);
    }

    /** Any operator, on arguments that already have the sorts it takes. See also {@link Structures}. */
    public static Term apply(Operator operator, Sort sort, List<? extends Term> arguments) {
        return Simplifier.simplify(new Application(operator, sort, arguments));
    }

    /** The operands of a conjunction; any other formula is its own only conjunct. */
    public static List<Term> conjuncts(Term formula) {
        if (TRUE.equals(formula)) {
            return List.of();
        }
        return formula.is(Op.AND) ? formula.arguments() : List.of(formula);
    }

    /** In the order of their first occurrence. */
    public static Set<Symbol> freeSymbols(Term term) {
        if (term instanceof Application application) {
            return application.freeSymbols();
        }
        if (term instanceof Binder binder) {
            Set<Symbol> free = new LinkedHashSet<>(freeSymbols(binder.body()));
            binder.variables().forEach(free::remove);
            return Collections.unmodifiableSet(free);
        }
        return term instanceof Symbol symbol ? Set.of(symbol) : Set.of();
    }

    public static Set<Symbol> freeSymbols(Collection<? extends Term> terms) {
        Set<Symbol> first = Set.of();
        Set<Symbol> merged = null;
        for (Term term : terms) {
            Set<Symbol> free = freeSymbols(term);
            if (merged != null) {
                merged.addAll(free);
            } else if (first.isEmpty()) {
                first = free;
            } else if (!first.containsAll(free)) {
                merged = new LinkedHashSet<>(first);
                merged.addAll(free);
            }
        }
        return merged == null ? first : Collections.unmodifiableSet(merged);
    }

    /** Each distinct subterm once, inner ones first. Those under a binder may mention its variables. */
    public static Set<Term> subterms(Term term) {
        Set<Term> seen = new LinkedHashSet<>();
        collect(term, seen);
        return seen;
    }

    private static void collect(Term term, Set<Term> seen) {
        if (!seen.contains(term)) {
            term.arguments().forEach(argument -> collect(argument, seen));
            seen.add(term);
        }
    }

    /** The declared functions that a term calls directly. */
    public static Set<FunctionSymbol> calledFunctions(Term term) {
        Set<FunctionSymbol> called = new LinkedHashSet<>();
        for (Term subterm : subterms(term)) {
            if (subterm instanceof Application application
                    && application.operator() instanceof FunctionSymbol function
                    && !function.isUnspecified()) {
                called.add(function);
            }
        }
        return called;
    }

    /** Rebuilds a term from the leaves up. The rule also meets bound symbols, and what it brings in may be captured. */
    public static Term rewrite(Term term, UnaryOperator<Term> rule) {
        Map<Term, Term> done = new HashMap<>();
        for (Term subterm : subterms(term)) {
            List<Term> arguments = subterm.arguments().stream().map(done::get).toList();
            Term rebuilt = subterm;
            if (subterm instanceof Application application) {
                rebuilt = application.with(arguments);
            } else if (subterm instanceof Binder binder) {
                rebuilt = binder.with(binder.variables(), arguments.get(0));
            } else if (subterm instanceof Value.Described) {
                rebuilt = arguments.get(0);
            }
            done.put(subterm, rule.apply(rebuilt));
        }
        return done.get(term);
    }
}
