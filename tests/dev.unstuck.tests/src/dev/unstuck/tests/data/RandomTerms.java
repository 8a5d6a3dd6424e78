package dev.unstuck.tests.data;

import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.FunctionSymbol;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Structures;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes well-sorted terms and values over a fixed set of symbols, with nearly every operator. */
final class RandomTerms {
    static final Sort.Data COLOUR = Sorts.enumeration("Colour", List.of("red", "green", "blue"));
    static final Sort.Data POINT = Sorts.record("Point", List.of("x", "y"), List.of(Sort.NAT, Sort.INT));
    static final Sort NATS = Sorts.sequence(Sort.NAT);
    static final Sort INTS = Sorts.sequence(Sort.INT);
    static final Sort INT_SET = Sorts.set(Sort.INT);
    static final Sort NAT_SET = Sorts.set(Sort.NAT);
    static final Sort COLOURS = Sorts.set(COLOUR);
    static final Sort.Data VECTOR = Sorts.vector(Sort.INT, 2);
    static final Sort TABLE = Sorts.function(Sort.INT, Sort.NAT);
    static final List<Sort> SORTS = List.of(
            Sort.BOOLEAN,
            Sort.NAT,
            Sort.INT,
            Sort.REAL,
            Sort.STRING,
            COLOUR,
            POINT,
            NATS,
            INTS,
            INT_SET,
            NAT_SET,
            COLOURS,
            VECTOR,
            TABLE);

    private static final FunctionSymbol GAUGE =
            new FunctionSymbol("gauge", List.of(new Symbol("v", Sort.INT)), Sort.NAT);

    private final Random random;
    private final List<Symbol> symbols = new ArrayList<>();

    RandomTerms(long seed) {
        random = new Random(seed);
        random.nextInt();
        SORTS.forEach(sort -> symbols.add(new Symbol("s" + symbols.size(), sort)));
    }

    Map<Symbol, Value> valuation(Term term) {
        Map<Symbol, Value> values = new LinkedHashMap<>();
        Terms.freeSymbols(term).forEach(symbol -> values.put(symbol, value(symbol.sort())));
        return values;
    }

    Value value(Sort sort) {
        if (sort instanceof Sort.Basic basic) {
            return switch (basic) {
                case BOOLEAN -> Terms.bool(random.nextBoolean());
                case NAT -> Terms.integer(random.nextInt(4));
                case INT -> Terms.integer(random.nextInt(7) - 3);
                case REAL ->
                    Terms.real(BigInteger.valueOf(random.nextInt(13) - 6), BigInteger.valueOf(1 + random.nextInt(3)));
                case STRING -> Terms.string(pick(List.of("", "a", "\"é\\u{41}\n")));
            };
        }
        if (sort instanceof Sort.Data data) {
            return new Value.Data(
                    data,
                    random.nextInt(data.variants().size()),
                    data.components().stream().map(this::value).toList());
        }
        List<Value> items = Stream.generate(() -> value(Sorts.elementOf(sort)))
                .limit(random.nextInt(sort.equals(TABLE) ? 2 : 5))
                .toList();
        return sort instanceof Sort.SetOf set
                ? new Value.FiniteSet(set, items)
                : new Value.Sequence((Sort.SequenceOf) sort, items);
    }

    Term any(int depth) {
        return term(pick(SORTS), depth);
    }

    Term term(Sort sort, int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0
                    ? value(sort)
                    : pick(symbols.stream()
                            .filter(symbol -> symbol.sort().equals(sort))
                            .toList());
        }
        Function<Sort, Term> of = inner -> term(inner, Math.max(0, depth - 1 - random.nextInt(2)));
        List<Supplier<Term>> ways = new ArrayList<>(ways(sort, of));
        ways.add(() -> Terms.ite(of.apply(Sort.BOOLEAN), of.apply(sort), of.apply(sort)));
        return Coercions.to(pick(ways).get(), sort);
    }

    private List<Supplier<Term>> ways(Sort sort, Function<Sort, Term> of) {
        if (sort == Sort.BOOLEAN) {
            return formulas(of);
        }
        if (Sorts.isNumeric(sort)) {
            return numbers(() -> of.apply(pick(List.of(Sort.NAT, Sort.INT, Sort.INT, Sort.REAL))), of);
        }
        if (sort instanceof Sort.SequenceOf) {
            return sequences(() -> of.apply(pick(List.of(NATS, INTS))), of);
        }
        if (sort instanceof Sort.SetOf set && !set.functional()) {
            Supplier<Term> alike = () -> of.apply(sort.equals(COLOURS) ? sort : pick(List.of(INT_SET, NAT_SET)));
            return List.of(
                    () -> Structures.combine(
                            pick(List.of(Op.UNION, Op.INTERSECTION, Op.DIFFERENCE)), alike.get(), alike.get()),
                    () -> Structures.combine(
                            pick(List.of(Op.UNION, Op.DIFFERENCE)),
                            alike.get(),
                            Structures.set(set.element(), List.of(of.apply(set.element())))),
                    () -> bind(set.element(), item -> Structures.comprehension(item, of.apply(Sort.BOOLEAN))));
        }
        if (sort.equals(VECTOR)) {
            return List.of(() ->
                    Terms.apply(Op.UPDATE, sort, List.of(of.apply(sort), of.apply(Sort.NAT), of.apply(Sort.INT))));
        }
        if (sort.equals(POINT)) {
            return List.of(() -> Structures.construct(POINT, 0, List.of(of.apply(Sort.INT), of.apply(Sort.REAL))));
        }
        return sort == Sort.STRING
                ? List.of(() -> Structures.combine(Op.CONCAT, of.apply(sort), of.apply(sort)))
                : List.of();
    }

    private List<Supplier<Term>> formulas(Function<Sort, Term> of) {
        Supplier<Term> formula = () -> of.apply(Sort.BOOLEAN);
        Supplier<Sort> number = () -> pick(List.of(Sort.NAT, Sort.INT, Sort.REAL));
        Supplier<Term> order = () -> Terms.compare(
                pick(List.of(Op.LESS, Op.AT_MOST, Op.GREATER, Op.AT_LEAST, Op.EQUAL)),
                of.apply(number.get()),
                of.apply(number.get()));
        Sort compared = pick(SORTS);
        return List.of(
                () -> Terms.and(formula.get(), formula.get()),
                () -> Terms.implies(formula.get(), Terms.not(formula.get())),
                order,
                () -> Terms.equal(of.apply(compared), of.apply(compared)),
                () -> Structures.member(of.apply(number.get()), of.apply(pick(List.of(INT_SET, NAT_SET)))),
                () -> Terms.apply(Op.SUBSET, Sort.BOOLEAN, List.of(of.apply(INT_SET), of.apply(NAT_SET))),
                () -> Terms.apply(
                        pick(List.of(Op.PREFIX, Op.SUFFIX, Op.INFIX)),
                        Sort.BOOLEAN,
                        List.of(of.apply(NATS), of.apply(INTS))),
                () -> bind(
                        number.get(),
                        item -> Terms.exists(
                                List.of(item),
                                Terms.and(order.get(), Terms.less(of.apply(Sort.REAL), item), order.get()))),
                () -> bind(
                        pick(List.of(Sort.NAT, Sort.INT)),
                        item -> Terms.exists(
                                List.of(item),
                                Terms.and(
                                        order.get(),
                                        Terms.equal(
                                                Terms.modulo(Terms.plus(item, of.apply(Sort.INT)), value(Sort.INT)),
                                                value(Sort.INT))))),
                () -> bind(Sort.NAT, item -> {
                    Term sequence = of.apply(INTS);
                    return Terms.forall(
                            List.of(item),
                            Terms.implies(
                                    Structures.hasIndex(sequence, item),
                                    Terms.less(Structures.index(sequence, item), of.apply(Sort.INT))));
                }),
                () -> bind(compared, item -> Terms.forall(List.of(item), formula.get())));
    }

    private List<Supplier<Term>> numbers(Supplier<Term> number, Function<Sort, Term> of) {
        return List.of(
                () -> Terms.plus(number.get(), number.get()),
                () -> Terms.minus(number.get(), Terms.negate(number.get())),
                () -> Terms.times(value(Sort.INT), number.get()),
                () -> Terms.divide(number.get(), number.get()),
                () -> Terms.modulo(number.get(), number.get()),
                () -> Structures.size(of.apply(pick(List.of(NATS, INT_SET, NAT_SET, COLOURS, Sort.STRING)))),
                () -> Structures.index(of.apply(pick(List.of(NATS, INTS, VECTOR))), of.apply(Sort.INT)),
                () -> Structures.select(of.apply(POINT), random.nextInt(2)),
                () -> Terms.apply(pick(List.of(Op.HEAD, Op.LAST)), Sort.NAT, List.of(of.apply(NATS))),
                () -> Terms.apply(pick(List.of(Op.MIN, Op.MAX, Op.THE)), Sort.INT, List.of(of.apply(INT_SET))),
                () -> Terms.apply(Op.APPLY, Sort.NAT, List.of(of.apply(TABLE), of.apply(Sort.INT))),
                () -> Terms.call(GAUGE, List.of(number.get())));
    }

    private List<Supplier<Term>> sequences(Supplier<Term> sequence, Function<Sort, Term> of) {
        return List.of(
                () -> Structures.combine(Op.CONCAT, sequence.get(), sequence.get()),
                () -> Structures.sequence(Sort.INT, List.of(of.apply(Sort.INT), of.apply(Sort.NAT))),
                () -> Terms.apply(pick(List.of(Op.TAIL, Op.FRONT, Op.REVERSE)), INTS, List.of(sequence.get())),
                () -> Terms.apply(Op.UPDATE, INTS, List.of(sequence.get(), of.apply(Sort.NAT), of.apply(Sort.INT))),
                () -> Terms.apply(Op.FILTER, INTS, List.of(sequence.get(), of.apply(INT_SET))),
                () -> Terms.apply(Op.EXTRACT, INTS, List.of(of.apply(INT_SET), sequence.get())));
    }

    /** Binds a symbol that is free elsewhere, which tests that nothing is captured. */
    private Term bind(Sort sort, Function<Symbol, Term> binder) {
        return binder.apply(symbols.get(SORTS.indexOf(sort)));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
