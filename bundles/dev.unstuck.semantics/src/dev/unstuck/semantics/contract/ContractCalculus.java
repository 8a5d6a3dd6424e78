package dev.unstuck.semantics.contract;

import dev.unstuck.semantics.contract.ReactiveContract.Acceptance;
import dev.unstuck.semantics.contract.ReactiveContract.Occurrence;
import dev.unstuck.semantics.contract.ReactiveContract.Path;
import dev.unstuck.semantics.contract.ReactiveContract.Waiting;
import dev.unstuck.semantics.program.Laws;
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
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Calculates the contract of a program that is symbolically evaluated and has no iteration. */
public final class ContractCalculus {

    /** Conditionals in sequence double the observations. Past this many, the other engines do better. */
    private static final int MOST_OBSERVATIONS = 20_000;

    private static final ReactiveContract MIRACLE = new ReactiveContract(List.of(), List.of(), List.of());

    private ContractCalculus() {}

    /** Throws {@link NoContractException} if the program has a loop, a during action or too many paths. */
    public static ReactiveContract of(Program program) {
        return after(new Path(Terms.TRUE, List.of(), Substitution.IDENTITY), program);
    }

    private static ReactiveContract after(Path path, Program program) {
        if (Terms.FALSE.equals(path.condition())) {
            return MIRACLE;
        }
        if (program instanceof Basic basic) {
            return switch (basic) {
                case SKIP -> ending(path);
                case STOP -> new ReactiveContract(List.of(), List.of(new Waiting(path, List.of())), List.of());
                case MIRACLE -> MIRACLE;
                case CHAOS -> new ReactiveContract(List.of(path), List.of(), List.of());
            };
        }
        if (program instanceof Assign assign) {
            return ending(new Path(path.condition(), path.trace(), path.state().andThen(assign.substitution())));
        }
        if (program instanceof Event event) {
            List<Term> values = event.values().stream().map(path.state()::apply).toList();
            Path done =
                    new Path(path.condition(), extended(path, new Occurrence(event.channel(), values)), path.state());
            return communication(path, new Acceptance(Terms.TRUE, event.channel()), done);
        }
        if (program instanceof Input input) {
            return input(path, input);
        }
        return program instanceof Sequence sequence ? sequence(path, sequence) : choice(path, program);
    }

    private static ReactiveContract choice(Path path, Program program) {
        if (program instanceof Guard guard) {
            return guarded(path, guard);
        }
        if (program instanceof ExternalChoice choice) {
            return externalChoice(path, choice);
        }
        if (program instanceof InternalChoice choice) {
            return union(choice.alternatives().stream()
                    .map(alternative -> after(path, alternative))
                    .toList());
        }
        if (program instanceof Conditional test) {
            return union(List.of(
                    after(assuming(path, test.condition()), test.whenTrue()),
                    after(assuming(path, Terms.not(test.condition())), test.whenFalse())));
        }
        if (program instanceof GuardedCommand command) {
            return after(assuming(path, command.guard()), command.body());
        }
        if (program instanceof Assumption assumption) {
            return after(assuming(path, assumption.condition()), Basic.SKIP);
        }
        if (program instanceof Alternation alternation) {
            Term someGuard = Terms.or(
                    alternation.branches().stream().map(GuardedCommand::guard).toList());
            return after(path, new Conditional(someGuard, Laws.assumingSomeGuard(alternation), Basic.CHAOS));
        }
        throw new NoContractException("it has an inner loop or a during action");
    }

    private static ReactiveContract input(Path path, Input input) {
        // Its place in the trace tells this value from the others that the same event has brought.
        Symbol value = new Symbol(
                input.received().name() + (path.trace().size() + 1),
                input.received().sort());
        Substitution received = path.state().andThen(Substitution.of(input.received(), value));
        Term fits = received.apply(input.constraint());
        Path done = new Path(
                Terms.and(path.condition(), fits),
                extended(path, new Occurrence(input.channel(), List.of(value))),
                received.andThen(input.store()).without(Set.of(input.received())));
        return communication(path, new Acceptance(Terms.exists(List.of(value), fits), input.channel()), done);
    }

    private static ReactiveContract communication(Path before, Acceptance acceptance, Path done) {
        return new ReactiveContract(List.of(), List.of(new Waiting(before, List.of(acceptance))), List.of(done));
    }

    private static ReactiveContract sequence(Path path, Sequence sequence) {
        List<ReactiveContract> finished = new ArrayList<>();
        List<Path> running = List.of(path);
        for (Program item : sequence.items()) {
            ReactiveContract step =
                    union(running.stream().map(start -> after(start, item)).toList());
            finished.add(new ReactiveContract(step.divergences(), step.peri(), List.of()));
            running = step.post();
        }
        finished.add(new ReactiveContract(List.of(), List.of(), running));
        return union(finished);
    }

    /** Where the body just waits, the guard goes into its acceptances, so that a choice needs no case for each. */
    private static ReactiveContract guarded(Path path, Guard guard) {
        Path open = assuming(path, guard.condition());
        ReactiveContract body = after(open, guard.body());
        List<Waiting> first = waitingAt(path, body, true);
        if (first.size() != 1 || !first.get(0).path().condition().equals(open.condition())) {
            return union(List.of(body, after(assuming(path, Terms.not(guard.condition())), Basic.STOP)));
        }
        Term condition = path.state().apply(guard.condition());
        List<Waiting> peri = new ArrayList<>();
        peri.add(new Waiting(
                path,
                first.get(0).acceptances().stream()
                        .map(event -> new Acceptance(Terms.and(condition, event.condition()), event.channel()))
                        .toList()));
        peri.addAll(waitingAt(path, body, false));
        return new ReactiveContract(body.divergences(), peri, body.post());
    }

    /** Until an event happens the choice waits only if all alternatives do, and accepts what any of them accepts. */
    private static ReactiveContract externalChoice(Path path, ExternalChoice choice) {
        List<Waiting> unresolved = List.of(new Waiting(path, List.of()));
        List<ReactiveContract> parts = new ArrayList<>();
        for (Program alternative : choice.alternatives()) {
            ReactiveContract contract = after(path, alternative);
            unresolved = together(unresolved, waitingAt(path, contract, true));
            parts.add(new ReactiveContract(contract.divergences(), waitingAt(path, contract, false), contract.post()));
        }
        parts.add(0, new ReactiveContract(List.of(), unresolved, List.of()));
        return union(parts);
    }

    private static List<Waiting> together(List<Waiting> left, List<Waiting> right) {
        refuseAbove((long) left.size() * right.size());
        List<Waiting> both = new ArrayList<>();
        for (Waiting one : left) {
            for (Waiting other : right) {
                Term condition = Terms.and(one.path().condition(), other.path().condition());
                both.add(new Waiting(
                        new Path(condition, one.path().trace(), one.path().state()),
                        Stream.concat(one.acceptances().stream(), other.acceptances().stream())
                                .toList()));
            }
        }
        return both;
    }

    private static List<Waiting> waitingAt(Path start, ReactiveContract contract, boolean beforeAnyEvent) {
        return contract.peri().stream()
                .filter(waiting ->
                        (waiting.path().trace().size() == start.trace().size()) == beforeAnyEvent)
                .toList();
    }

    private static ReactiveContract union(List<ReactiveContract> contracts) {
        List<Path> divergences = new ArrayList<>();
        List<Waiting> peri = new ArrayList<>();
        List<Path> post = new ArrayList<>();
        for (ReactiveContract contract : contracts) {
            divergences.addAll(contract.divergences());
            peri.addAll(contract.peri());
            post.addAll(contract.post());
        }
        refuseAbove((long) divergences.size() + peri.size() + post.size());
        return new ReactiveContract(divergences, peri, post);
    }

    private static void refuseAbove(long observations) {
        if (observations > MOST_OBSERVATIONS) {
            throw new NoContractException("a node has too many paths through its actions");
        }
    }

    private static ReactiveContract ending(Path path) {
        return new ReactiveContract(List.of(), List.of(), List.of(path));
    }

    private static Path assuming(Path path, Term condition) {
        return new Path(Terms.and(path.condition(), path.state().apply(condition)), path.trace(), path.state());
    }

    private static List<Occurrence> extended(Path path, Occurrence next) {
        return Stream.concat(path.trace().stream(), Stream.of(next)).toList();
    }
}
