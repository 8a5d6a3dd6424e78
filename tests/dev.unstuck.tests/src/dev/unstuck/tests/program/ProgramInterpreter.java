package dev.unstuck.tests.program;

import dev.unstuck.semantics.eval.Decider;
import dev.unstuck.semantics.eval.Evaluator;
import dev.unstuck.semantics.eval.Interpretation;
import dev.unstuck.semantics.program.Program;
import dev.unstuck.semantics.program.Program.Alternation;
import dev.unstuck.semantics.program.Program.Assign;
import dev.unstuck.semantics.program.Program.Assumption;
import dev.unstuck.semantics.program.Program.Basic;
import dev.unstuck.semantics.program.Program.Conditional;
import dev.unstuck.semantics.program.Program.Event;
import dev.unstuck.semantics.program.Program.ExternalChoice;
import dev.unstuck.semantics.program.Program.Frame;
import dev.unstuck.semantics.program.Program.Guard;
import dev.unstuck.semantics.program.Program.GuardedCommand;
import dev.unstuck.semantics.program.Program.Input;
import dev.unstuck.semantics.program.Program.InternalChoice;
import dev.unstuck.semantics.program.Program.Sequence;
import dev.unstuck.semantics.program.Program.Sited;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.TermPrinter;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a program without loops in every way, on concrete values, using no law. Its inputs must be booleans. */
final class ProgramInterpreter {

    static final Evaluator EVALUATOR = new Evaluator(Interpretation.arbitrary(), Decider.NONE);
    static final List<Value> BOOLEANS = List.of(Terms.FALSE, Terms.TRUE);

    private ProgramInterpreter() {}

    static Set<Observation> observe(Program program, Map<Symbol, Value> state) {
        if (program instanceof Basic basic) {
            return switch (basic) {
                case SKIP -> Set.of(Observation.ends(state));
                case STOP -> Set.of(Observation.waits(Set.of()));
                case MIRACLE -> Set.of();
                case CHAOS -> Set.of(Observation.diverges());
            };
        } else if (program instanceof Assign assign) {
            return Set.of(Observation.ends(assigned(state, assign.substitution(), state)));
        } else if (program instanceof Event event) {
            String name = event.channel().name();
            return Set.of(
                    Observation.waits(Set.of(name)),
                    Observation.ends(state).after(List.of(occurrence(name, event.values(), state))));
        } else if (program instanceof Input input) {
            return input(input, state);
        } else if (program instanceof Sequence sequence) {
            return sequence(sequence.items(), state);
        } else if (program instanceof Sited sited) {
            return observe(sited.body(), state);
        }
        return program instanceof Frame frame ? observe(frame.action(), state) : branching(program, state);
    }

    private static Set<Observation> branching(Program program, Map<Symbol, Value> state) {
        if (program instanceof Conditional test) {
            return observe(holds(test.condition(), state) ? test.whenTrue() : test.whenFalse(), state);
        } else if (program instanceof Guard guard) {
            return observe(holds(guard.condition(), state) ? guard.body() : Basic.STOP, state);
        } else if (program instanceof GuardedCommand command) {
            return observe(holds(command.guard(), state) ? command.body() : Basic.MIRACLE, state);
        } else if (program instanceof Assumption assumption) {
            return observe(holds(assumption.condition(), state) ? Basic.SKIP : Basic.MIRACLE, state);
        } else if (program instanceof InternalChoice choice) {
            return anyOf(choice.alternatives(), state);
        } else if (program instanceof Alternation alternation) {
            boolean some = alternation.branches().stream().anyMatch(branch -> holds(branch.guard(), state));
            return some ? anyOf(alternation.branches(), state) : observe(Basic.CHAOS, state);
        }
        return externalChoice((ExternalChoice) program, state);
    }

    private static Set<Observation> anyOf(List<? extends Program> programs, Map<Symbol, Value> state) {
        return programs.stream().flatMap(one -> observe(one, state).stream()).collect(Collectors.toSet());
    }

    private static Set<Observation> externalChoice(ExternalChoice choice, Map<Symbol, Value> state) {
        Set<Observation> resolved = new HashSet<>();
        Set<Observation> waiting = Set.of(Observation.waits(Set.of()));
        for (Program alternative : choice.alternatives()) {
            Set<Observation> together = new HashSet<>();
            for (Observation seen : observe(alternative, state)) {
                if (seen.waitsAtOnce()) {
                    waiting.forEach(other -> together.add(
                            Observation.waits(Stream.concat(seen.accepted().stream(), other.accepted().stream())
                                    .collect(Collectors.toSet()))));
                } else {
                    resolved.add(seen);
                }
            }
            waiting = together;
        }
        resolved.addAll(waiting);
        return resolved;
    }

    private static Set<Observation> sequence(List<Program> items, Map<Symbol, Value> state) {
        if (items.isEmpty()) {
            return observe(Basic.SKIP, state);
        }
        Set<Observation> all = new HashSet<>();
        for (Observation first : observe(items.get(0), state)) {
            if (first.kind() == Observation.Kind.ENDS) {
                sequence(items.subList(1, items.size()), first.state())
                        .forEach(later -> all.add(later.after(first.trace())));
            } else {
                all.add(first);
            }
        }
        return all;
    }

    private static Set<Observation> input(Input input, Map<Symbol, Value> state) {
        String name = input.channel().name();
        Set<Observation> all = new HashSet<>();
        for (Value value : BOOLEANS) {
            Map<Symbol, Value> scope = new HashMap<>(state);
            scope.put(input.received(), value);
            if (holds(input.constraint(), scope)) {
                all.add(Observation.ends(assigned(state, input.store(), scope))
                        .after(List.of(occurrence(name, List.of(value), scope))));
            }
        }
        all.add(Observation.waits(all.isEmpty() ? Set.of() : Set.of(name)));
        return all;
    }

    static String occurrence(String event, List<? extends Term> values, Map<Symbol, Value> scope) {
        return event
                + values.stream()
                        .map(value -> TermPrinter.print(EVALUATOR.evaluate(value, scope::get)))
                        .toList();
    }

    static Map<Symbol, Value> assigned(Map<Symbol, Value> state, Substitution update, Map<Symbol, Value> scope) {
        Map<Symbol, Value> after = new HashMap<>(state);
        update.asMap().forEach((variable, value) -> after.put(variable, EVALUATOR.evaluate(value, scope::get)));
        return after;
    }

    static boolean holds(Term condition, Map<Symbol, Value> scope) {
        return EVALUATOR.holds(condition, scope::get);
    }
}
