package dev.unstuck.semantics.term;

import java.util.List;
import java.util.Set;

/** An operator applied to arguments. Make one with {@link Terms}. */
public final class Application implements Term {
    private static final long serialVersionUID = 1L;
    private static final int MAX_WEIGHT = 1 << 28;

    private final Operator operator;
    private final Sort sort;
    private final List<Term> arguments;
    private final int hash;
    private final int weight;
    private transient volatile Set<Symbol> freeSymbols;

    /** Simplifies nothing. The sort must hold every value that the application can have. */
    public Application(Operator operator, Sort sort, List<? extends Term> arguments) {
        this.operator = operator;
        this.sort = sort;
        this.arguments = List.copyOf(arguments);
        // An enum's own hash code differs from one process to the next.
        int code = operator instanceof Op op ? op.ordinal() : nameCode(operator);
        int total = 1;
        for (Term argument : arguments) {
            code = Integer.rotateLeft(code, 13) * 0x9E3779B1 + argument.hashCode();
            total = Math.min(MAX_WEIGHT, total + argument.weight());
        }
        this.hash = code;
        this.weight = total;
    }

    private static int nameCode(Operator operator) {
        return operator instanceof Operator.Macro macro ? macro.name().hashCode() : operator.hashCode();
    }

    public Operator operator() {
        return operator;
    }

    @Override
    public Sort sort() {
        return sort;
    }

    @Override
    public List<Term> arguments() {
        return arguments;
    }

    public Term argument(int index) {
        return arguments.get(index);
    }

    @Override
    public boolean is(Operator other) {
        return operator.equals(other);
    }

    @Override
    public int weight() {
        return weight;
    }

    /** The same operator on other arguments, simplified. It keeps its sort, on which unspecified values depend. */
    public Term with(List<? extends Term> others) {
        return Terms.apply(operator, sort, others);
    }

    Set<Symbol> freeSymbols() {
        Set<Symbol> known = freeSymbols;
        if (known == null) {
            known = Terms.freeSymbols(arguments);
            freeSymbols = known;
        }
        return known;
    }

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Application that && hash == that.hash && matches(that);
    }

    private boolean matches(Application that) {
        return weight < TermEquality.SMALL
                ? hasHeadOf(that) && arguments.equals(that.arguments)
                : TermEquality.holds(this, that);
    }

    boolean hasHeadOf(Application that) {
        return operator.equals(that.operator) && sort.equals(that.sort) && arguments.size() == that.arguments.size();
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return TermPrinter.print(this);
    }
}
