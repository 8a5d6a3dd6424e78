package dev.unstuck.semantics.program;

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
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The paper's laws. Each method builds one operator from operands, and returns an equal program to which that
 * operator's laws have been applied. They hold for a program that has its variables to itself.
 */
public final class Laws {

    private Laws() {}

    /** {@code P ; Q}. */
    public static Program sequence(Program first, Program second) {
        List<Program> items = new ArrayList<>(Programs.itemsOf(first));
        items.removeIf(item -> item == Basic.SKIP);
        if (items.isEmpty()) {
            return second;
        }
        items.add(follow(items.remove(items.size() - 1), second));
        return Programs.sequence(items);
    }

    private static Program follow(Program last, Program next) {
        // Miracle ; P = Miracle, and likewise Stop and Chaos
        if (last instanceof Basic || next == Basic.SKIP) {
            return last;
        }
        // ⟨σ⟩ ; P = σ † P
        if (last instanceof Assign assign) {
            return substitute(assign.substitution(), next);
        }
        // (b & P) ; Q = b & (P ; Q)
        if (last instanceof Guard guard) {
            return guard(guard.condition(), sequence(guard.body(), next));
        }
        // (a □ b) ; P = (a ; P) □ (b ; P), for events a and b
        if (last instanceof ExternalChoice choice
                && choice.alternatives().stream().allMatch(Laws::beginsWithEvent)) {
            return externalChoice(choice.alternatives().stream()
                    .map(alternative -> sequence(alternative, next))
                    .toList());
        }
        return Programs.sequence(last, next);
    }

    private static boolean beginsWithEvent(Program program) {
        if (program instanceof Guard guard) {
            return beginsWithEvent(guard.body());
        }
        if (program instanceof Sequence sequence) {
            return beginsWithEvent(sequence.items().get(0));
        }
        return program instanceof Event || program instanceof Input;
    }

    /** {@code σ † P}. */
    public static Program substitute(Substitution sigma, Program program) {
        if (sigma.isIdentity()) {
            return program;
        }
        if (program instanceof Basic) {
            return program == Basic.SKIP ? new Assign(sigma) : program;
        }
        // σ † ⟨ρ⟩ = ⟨ρ ∘ σ⟩
        if (program instanceof Assign assign) {
            return Programs.assign(sigma.andThen(assign.substitution()));
        }
        // σ † (P ; Q) = (σ † P) ; Q
        if (program instanceof Sequence sequence) {
            return sequence.items().stream().reduce(new Assign(sigma), Laws::sequence);
        }
        // σ † [b] = [σ † b] ; ⟨σ⟩
        if (program instanceof Assumption assumption) {
            return sequence(assumption(sigma.apply(assumption.condition())), new Assign(sigma));
        }
        // σ † e!v = e!(σ † v) ; ⟨σ⟩
        if (program instanceof Event event) {
            List<Term> values = event.values().stream().map(sigma::apply).toList();
            return Programs.sequence(new Event(event.channel(), values), new Assign(sigma));
        }
        return program instanceof Input input ? substituteInInput(sigma, input) : distribute(sigma, program);
    }

    /** {@code σ † e?x = e?x ; ⟨σ without x⟩}, unless σ needs the old x, when the input's store takes σ in. */
    private static Program substituteInInput(Substitution sigma, Input input) {
        Set<Symbol> stored = input.store().asMap().keySet();
        Substitution rest = sigma.without(stored);
        Term constraint = sigma.apply(input.constraint());
        if (rest.asMap().values().stream().anyMatch(term -> !Collections.disjoint(Terms.freeSymbols(term), stored))) {
            return new Input(input.channel(), input.received(), constraint, sigma.andThen(input.store()));
        }
        Map<Symbol, Term> store = new LinkedHashMap<>(input.store().asMap());
        store.replaceAll((variable, value) -> sigma.apply(value));
        return Programs.sequence(
                new Input(input.channel(), input.received(), constraint, Substitution.of(store)),
                Programs.assign(rest));
    }

    private static Program distribute(Substitution sigma, Program program) {
        // σ † (b & P) = (σ † b) & (σ † P)
        if (program instanceof Guard guard) {
            return guard(sigma.apply(guard.condition()), substitute(sigma, guard.body()));
        }
        // σ † (P □ Q) = (σ † P) □ (σ † Q)
        if (program instanceof ExternalChoice choice) {
            return externalChoice(substituteInEach(sigma, choice.alternatives()));
        }
        if (program instanceof InternalChoice choice) {
            return new InternalChoice(substituteInEach(sigma, choice.alternatives()));
        }
        if (program instanceof Conditional test) {
            return conditional(
                    sigma.apply(test.condition()),
                    substitute(sigma, test.whenTrue()),
                    substitute(sigma, test.whenFalse()));
        }
        if (program instanceof GuardedCommand command) {
            return substituteInCommand(sigma, command);
        }
        if (program instanceof Alternation alternation) {
            return alternation(alternation.branches().stream()
                    .map(branch -> substituteInCommand(sigma, branch))
                    .toList());
        }
        return Programs.sequence(new Assign(sigma), program);
    }

    private static GuardedCommand substituteInCommand(Substitution sigma, GuardedCommand command) {
        return new GuardedCommand(sigma.apply(command.guard()), substitute(sigma, command.body()));
    }

    private static List<Program> substituteInEach(Substitution sigma, List<Program> programs) {
        return programs.stream().map(program -> substitute(sigma, program)).toList();
    }

    /** {@code b & P}. */
    public static Program guard(Term condition, Program body) {
        if (Terms.FALSE.equals(condition)) {
            return Basic.STOP;
        }
        return Terms.TRUE.equals(condition) ? body : new Guard(condition, body);
    }

    /** {@code [b]}. */
    public static Program assumption(Term condition) {
        if (Terms.FALSE.equals(condition)) {
            return Basic.MIRACLE;
        }
        return Terms.TRUE.equals(condition) ? Basic.SKIP : new Assumption(condition);
    }

    /** {@code P □ Q}, whose unit is {@code Stop}. */
    public static Program externalChoice(List<Program> alternatives) {
        List<Program> live =
                alternatives.stream().filter(program -> program != Basic.STOP).toList();
        return switch (live.size()) {
            case 0 -> Basic.STOP;
            case 1 -> live.get(0);
            default -> new ExternalChoice(live);
        };
    }

    /** {@code P ◁ b ▷ Q}. Between two assignments it is one assignment, which spares the proof a case split. */
    public static Program conditional(Term condition, Program whenTrue, Program whenFalse) {
        if (Terms.TRUE.equals(condition) || Terms.FALSE.equals(condition)) {
            return Terms.TRUE.equals(condition) ? whenTrue : whenFalse;
        }
        if (!onlyAssigns(whenTrue) || !onlyAssigns(whenFalse)) {
            return new Conditional(condition, whenTrue, whenFalse);
        }
        Map<Symbol, Term> yes = assignmentsOf(whenTrue);
        Map<Symbol, Term> no = assignmentsOf(whenFalse);
        Map<Symbol, Term> merged = new LinkedHashMap<>(yes);
        merged.putAll(no);
        merged.replaceAll((variable, value) ->
                Terms.ite(condition, yes.getOrDefault(variable, variable), no.getOrDefault(variable, variable)));
        return Programs.assign(Substitution.of(merged));
    }

    private static boolean onlyAssigns(Program program) {
        return program == Basic.SKIP || program instanceof Assign;
    }

    private static Map<Symbol, Term> assignmentsOf(Program program) {
        return program instanceof Assign assign ? assign.substitution().asMap() : Map.of();
    }

    /** Alternation over nothing is {@code Chaos}; over one branch it is that branch if its guard holds. */
    public static Program alternation(List<GuardedCommand> branches) {
        return switch (branches.size()) {
            case 0 -> Basic.CHAOS;
            case 1 -> conditional(branches.get(0).guard(), branches.get(0).body(), Basic.CHAOS);
            default -> new Alternation(branches);
        };
    }

    /** Assuming that some guard holds, an alternation is the internal choice of its guarded commands. */
    public static Program assumingSomeGuard(Alternation alternation) {
        return new InternalChoice(List.<Program>copyOf(alternation.branches()));
    }
}
