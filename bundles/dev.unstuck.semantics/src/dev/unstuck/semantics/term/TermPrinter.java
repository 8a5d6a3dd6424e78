package dev.unstuck.semantics.term;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Prints terms in the syntax of models, with no more parentheses than they need. */
public final class TermPrinter {
    private static final int MAX_LENGTH = 100_000;

    /** From the loosest to the tightest. */
    private enum Level {
        BINDER,
        IFF,
        IMPLIES,
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        CONCAT,
        SIGN,
        ATOM;

        Level tighter() {
            return values()[ordinal() + 1];
        }
    }

    private final StringBuilder out = new StringBuilder();
    private final Function<Symbol, String> names;

    private TermPrinter(Function<Symbol, String> names) {
        this.names = names;
    }

    public static String print(Term term) {
        return print(term, Symbol::name);
    }

    /** Prints with other texts for the symbols. A huge term is cut short. */
    public static String print(Term term, Function<Symbol, String> names) {
        TermPrinter printer = new TermPrinter(names);
        printer.write(term, Level.BINDER);
        return printer.out.length() > MAX_LENGTH ? printer.out.substring(0, MAX_LENGTH) + "…" : printer.out.toString();
    }

    private void write(Term term, Level context) {
        if (out.length() > MAX_LENGTH) {
            return;
        }
        int start = out.length();
        if (writeBare(term).compareTo(context) < 0) {
            out.insert(start, '(').append(')');
        }
    }

    private Level writeBare(Term term) {
        if (term instanceof Symbol symbol) {
            out.append(names.apply(symbol));
            return Level.ATOM;
        }
        if (term instanceof Binder binder) {
            return binder(binder);
        }
        return term instanceof Value value ? value(value) : application((Application) term);
    }

    private Level value(Value value) {
        if (value instanceof Value.Described described) {
            return binder(described.comprehension());
        }
        if (value instanceof Value.Data data) {
            return constructed(data.sort(), data.variant(), data.items());
        }
        if (value instanceof Value.Sequence) {
            return list("<", value.items(), ">", Level.SUM);
        }
        if (value instanceof Value.FiniteSet) {
            return list("{", value.items(), "}", Level.IFF);
        }
        String text = Literals.text(value);
        out.append(text);
        if (value instanceof Value.Real && text.contains("/")) {
            return Level.PRODUCT;
        }
        return text.startsWith("-") ? Level.SIGN : Level.ATOM;
    }

    private Level binder(Binder binder) {
        String variables = binder.variables().stream()
                .map(variable -> names.apply(variable) + " : " + variable.sort())
                .collect(Collectors.joining(", "));
        if (binder.kind() == Binder.Kind.SET) {
            return list("{" + variables + " | ", binder.arguments(), "}", Level.BINDER);
        }
        out.append(binder.kind() == Binder.Kind.FORALL ? "forall " : "exists ")
                .append(variables)
                .append(" @ ");
        write(binder.body(), Level.BINDER);
        return Level.BINDER;
    }

    private Level application(Application term) {
        Operator operator = term.operator();
        if (operator instanceof Operator.Construct construct) {
            return constructed((Sort.Data) term.sort(), construct.variant(), term.arguments());
        }
        if (operator instanceof Operator.Select select) {
            Sort.Data sort = (Sort.Data) term.argument(0).sort();
            return sort.shape() == Sort.Shape.RECORD
                    ? field(term.argument(0), sort.variants().get(0).fields().get(select.component()))
                    : element(term.argument(0), Terms.integer(select.component() + 1L));
        }
        if (operator instanceof FunctionSymbol function) {
            return call(function, term);
        }
        return operator instanceof Operator.Macro macro
                ? list(macro.name() + "(", term.arguments(), ")", Level.IFF)
                : builtIn((Op) operator, term);
    }

    /** An operator's unspecified value prints as the operator. */
    private Level call(FunctionSymbol function, Application term) {
        for (Op op : Op.values()) {
            if (function.isUnspecified() && op.name().equals(function.name())) {
                return builtIn(op, term);
            }
        }
        if (function.isUnspecified() && term.arguments().isEmpty()) {
            out.append(function.name());
            return Level.ATOM;
        }
        return list(Sorts.simpleName(function.name()) + "(", term.arguments(), ")", Level.IFF);
    }

    private Level builtIn(Op op, Application term) {
        List<Term> arguments = term.arguments();
        return switch (op) {
            case NOT -> negation(term.argument(0));
            case AND -> infix(op.text(), arguments, Level.AND, Level.AND);
            case OR -> infix(op.text(), arguments, Level.OR, Level.OR);
            case IMPLIES -> infix(op.text(), arguments, Level.IMPLIES, Level.OR);
            case EQUAL, LESS, AT_MOST, GREATER, AT_LEAST, MEMBER ->
                infix(op.text(), arguments, Level.COMPARISON, Level.SUM);
            case PLUS, MINUS -> infix(op.text(), arguments, Level.SUM, Level.SUM);
            case TIMES, DIVIDE, MODULO -> infix(op.text(), arguments, Level.PRODUCT, Level.PRODUCT);
            case CONCAT -> infix(op.text(), arguments, Level.CONCAT, Level.CONCAT);
            case NEGATE -> prefix("-", term.argument(0), Level.SIGN, Level.ATOM);
            case ITE -> conditional(term);
            case COERCE -> conversion(term);
            case SEQUENCE -> list("<", arguments, ">", Level.SUM);
            case SET -> list("{", arguments, "}", Level.IFF);
            case INDEX -> element(term.argument(0), term.argument(1));
            case APPLY -> {
                write(term.argument(0), Level.ATOM);
                yield list("(", arguments.subList(1, 2), ")", Level.IFF);
            }
            default -> list(op.text() + "(", arguments, ")", Level.IFF);
        };
    }

    private Level field(Term receiver, String name) {
        write(receiver, Level.ATOM);
        out.append('.').append(name);
        return Level.ATOM;
    }

    /** The element of a matrix's row shares the row's brackets. */
    private Level element(Term receiver, Term index) {
        write(receiver, Level.ATOM);
        boolean isRow = receiver instanceof Application row
                && (row.is(Op.INDEX) || row.operator() instanceof Operator.Select)
                && isVector(row)
                && isVector(row.argument(0));
        out.setLength(out.length() - (isRow ? 1 : 0));
        return list(isRow ? ", " : "[", List.of(index), "]", Level.IFF);
    }

    private static boolean isVector(Term term) {
        return term.sort() instanceof Sort.Data data && data.shape() == Sort.Shape.VECTOR;
    }

    private Level negation(Term operand) {
        return operand.is(Op.EQUAL)
                ? infix("!=", operand.arguments(), Level.COMPARISON, Level.SUM)
                : prefix("not ", operand, Level.NOT, Level.ATOM);
    }

    private Level conditional(Application term) {
        prefix("if ", term.argument(0), Level.ATOM, Level.BINDER);
        prefix(" then ", term.argument(1), Level.ATOM, Level.BINDER);
        prefix(" else ", term.argument(2), Level.ATOM, Level.BINDER);
        out.append(" end");
        return Level.BINDER;
    }

    private Level conversion(Application term) {
        if (Sorts.join(term.argument(0).sort(), term.sort()).equals(Optional.of(term.sort()))) {
            return writeBare(term.argument(0));
        }
        write(term.argument(0), Level.ATOM);
        out.append(" as ").append(term.sort());
        return Level.BINDER;
    }

    private Level constructed(Sort.Data sort, int index, List<? extends Term> arguments) {
        Sort.Variant variant = sort.variants().get(index);
        return switch (sort.shape()) {
            case TUPLE -> list("(|", arguments, "|)", Level.IFF);
            case VECTOR -> list("[|", arguments, "|]", Level.IFF);
            case ENUMERATION -> {
                out.append(sort).append("::").append(variant.name());
                yield arguments.isEmpty() ? Level.ATOM : list("(", arguments, ")", Level.IFF);
            }
            case RECORD -> {
                out.append(sort).append("(|");
                for (int field = 0; field < arguments.size(); field++) {
                    String label = (field == 0 ? "" : ", ") + variant.fields().get(field) + " = ";
                    prefix(label, arguments.get(field), Level.ATOM, Level.IFF);
                }
                out.append("|)");
                yield Level.ATOM;
            }
        };
    }

    private Level prefix(String text, Term operand, Level level, Level operandLevel) {
        out.append(text);
        write(operand, operandLevel);
        return level;
    }

    private Level infix(String text, List<Term> operands, Level level, Level firstLevel) {
        write(operands.get(0), firstLevel);
        operands.stream().skip(1).forEach(operand -> prefix(" " + text + " ", operand, level, level.tighter()));
        return level;
    }

    private Level list(String open, List<? extends Term> items, String close, Level itemLevel) {
        out.append(open);
        for (int index = 0; index < items.size(); index++) {
            prefix(index == 0 ? "" : ", ", items.get(index), Level.ATOM, itemLevel);
        }
        out.append(close);
        return Level.ATOM;
    }
}
