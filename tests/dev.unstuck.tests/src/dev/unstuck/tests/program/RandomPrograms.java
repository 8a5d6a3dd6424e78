package dev.unstuck.tests.program;

import dev.unstuck.language.project.SourceRange;
import dev.unstuck.semantics.program.Channel;
import dev.unstuck.semantics.program.Program;
import dev.unstuck.semantics.program.Program.Alternation;
import dev.unstuck.semantics.program.Program.Assign;
import dev.unstuck.semantics.program.Program.Assumption;
import dev.unstuck.semantics.program.Program.Basic;
import dev.unstuck.semantics.program.Program.Conditional;
import dev.unstuck.semantics.program.Program.Event;
import dev.unstuck.semantics.program.Program.ExternalChoice;
import dev.unstuck.semantics.program.Program.Guard;
import dev.unstuck.semantics.program.Program.GuardedCommand;
import dev.unstuck.semantics.program.Program.Input;
import dev.unstuck.semantics.program.Program.InternalChoice;
import dev.unstuck.semantics.program.Program.Sequence;
import dev.unstuck.semantics.program.Program.Sited;
import dev.unstuck.semantics.program.Site;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded programs over two integers and a boolean. */
final class RandomPrograms {

    static final Symbol X = new Symbol("x", Sort.INT);
    static final Symbol Y = new Symbol("y", Sort.INT);
    static final Symbol FLAG = new Symbol("flag", Sort.BOOLEAN);
    static final Origin ORIGIN = new Origin(Origin.Kind.STATEMENT, "M", "M", "M", new SourceRange("m.rct", 0, 0, 1, 1));

    private static final Symbol RECEIVED = new Symbol("in′", Sort.BOOLEAN);

    private final Random random;

    RandomPrograms(long seed) {
        // Neighbouring seeds begin alike.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    Map<Symbol, Value> state() {
        return Map.of(X, small(), Y, small(), FLAG, Terms.bool(random.nextBoolean()));
    }

    Term number() {
        return oneOf(() -> X, () -> Y, this::small, () -> Terms.plus(X, small()), () -> Terms.minus(Y, X));
    }

    Term condition() {
        return oneOf(
                () -> FLAG,
                () -> Terms.not(FLAG),
                () -> Terms.less(number(), number()),
                () -> Terms.atMost(number(), number()),
                () -> Terms.equal(number(), number()));
    }

    Substitution substitution() {
        return oneOf(
                () -> Substitution.of(X, Terms.plus(number(), Terms.integer(1))),
                () -> Substitution.of(List.of(X, Y), List.of(number(), Terms.plus(number(), Terms.integer(1)))),
                () -> Substitution.of(List.of(Y, FLAG), List.of(Terms.ite(FLAG, X, small()), condition())));
    }

    Event output() {
        return new Event(new Channel(random.nextBoolean() ? "a" : "b", Channel.Role.SEND, ""), List.of(number()));
    }

    Input input() {
        Term constraint =
                oneOf(() -> Terms.TRUE, () -> Terms.and(RECEIVED, condition()), () -> Terms.iff(RECEIVED, FLAG));
        return new Input(
                new Channel("in", Channel.Role.RECEIVE, ""), RECEIVED, constraint, Substitution.of(FLAG, RECEIVED));
    }

    Program event() {
        return random.nextBoolean() ? output() : input();
    }

    GuardedCommand command(int depth) {
        return new GuardedCommand(condition(), program(depth));
    }

    /** Any program without a loop. */
    Program program(int depth) {
        if (depth == 0) {
            return oneOf(
                    () -> Basic.values()[random.nextInt(Basic.values().length)],
                    () -> new Assign(substitution()),
                    () -> new Assign(substitution()),
                    () -> new Assumption(condition()),
                    this::event,
                    this::event);
        }
        return oneOf(
                () -> program(0),
                () -> new Sequence(several(3, () -> program(depth - 1))),
                () -> new Sequence(several(2, () -> program(depth - 1))),
                () -> new Conditional(condition(), program(depth - 1), program(depth - 1)),
                () -> new Guard(condition(), program(depth - 1)),
                () -> new ExternalChoice(several(random.nextInt(3), () -> program(depth - 1))),
                () -> new InternalChoice(several(2, () -> program(depth - 1))),
                () -> new Alternation(several(random.nextInt(3), () -> command(depth - 1))),
                () -> command(depth - 1));
    }

    /** A program of the shapes that machines give, with a site on each step. */
    Program action(int depth) {
        if (depth == 0) {
            return sited(random.nextBoolean() ? new Assign(substitution()) : event());
        }
        return oneOf(
                () -> new Sequence(several(3, () -> action(depth - 1))),
                () -> sited(new Conditional(condition(), action(depth - 1), action(depth - 1))),
                () -> sited(new ExternalChoice(several(
                        random.nextInt(3),
                        () -> sited(new Guard(condition(), new Sequence(List.of(event(), action(depth - 1)))))))));
    }

    private static Program sited(Program step) {
        return new Sited(new Site(ORIGIN, List.of(), List.of()), step);
    }

    private Value small() {
        return Terms.integer(random.nextInt(4) - 1L);
    }

    private static <T> List<T> several(int count, Supplier<T> one) {
        return Stream.generate(one).limit(count).toList();
    }

    @SafeVarargs
    private <T> T oneOf(Supplier<? extends T>... options) {
        return options[random.nextInt(options.length)].get();
    }
}
