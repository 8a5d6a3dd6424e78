package dev.unstuck.tests.program;

import static dev.unstuck.tests.program.ProgramInterpreter.holds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.semantics.contract.ContractCalculus;
import dev.unstuck.semantics.contract.ReactiveContract;
import dev.unstuck.semantics.contract.ReactiveContract.Path;
import dev.unstuck.semantics.program.Program;
import dev.unstuck.semantics.program.ProgramPrinter;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A calculated contract must describe exactly what the interpreter sees. */
class ContractCalculusTest {

    @Test
    void aContractIsTheMeaningOfItsProgram() {
        for (int seed = 0; seed < 1500; seed++) {
            RandomPrograms random = new RandomPrograms(seed);
            Program program = random.program(3);
            Map<Symbol, Value> state = random.state();
            assertEquals(
                    ProgramInterpreter.observe(program, state),
                    instances(ContractCalculus.of(program), state),
                    () -> ProgramPrinter.print(program));
        }
    }

    private static Set<Observation> instances(ReactiveContract contract, Map<Symbol, Value> state) {
        Set<Observation> all = new HashSet<>();
        contract.divergences().forEach(path -> all.addAll(along(path, state, scope -> Observation.diverges())));
        contract.post()
                .forEach(path -> all.addAll(along(
                        path,
                        state,
                        scope -> Observation.ends(ProgramInterpreter.assigned(state, path.state(), scope)))));
        contract.peri()
                .forEach(waiting -> all.addAll(along(
                        waiting.path(),
                        state,
                        scope -> Observation.waits(waiting.acceptances().stream()
                                .filter(acceptance -> holds(acceptance.condition(), scope))
                                .map(acceptance -> acceptance.channel().name())
                                .collect(Collectors.toSet())))));
        return all;
    }

    /** The observations at the end of a path, for all inputs that let it be taken. */
    private static List<Observation> along(
            Path path, Map<Symbol, Value> state, Function<Map<Symbol, Value>, Observation> end) {
        List<Map<Symbol, Value>> scopes = List.of(state);
        for (ReactiveContract.Occurrence event : path.trace()) {
            if (event.values().get(0) instanceof Symbol received && !state.containsKey(received)) {
                scopes = withEachValue(scopes, received);
            }
        }
        return scopes.stream()
                .filter(scope -> holds(path.condition(), scope))
                .map(scope -> end.apply(scope)
                        .after(path.trace().stream()
                                .map(event -> ProgramInterpreter.occurrence(
                                        event.channel().name(), event.values(), scope))
                                .toList()))
                .toList();
    }

    private static List<Map<Symbol, Value>> withEachValue(List<Map<Symbol, Value>> scopes, Symbol received) {
        List<Map<Symbol, Value>> extended = new ArrayList<>();
        for (Map<Symbol, Value> scope : scopes) {
            for (Value value : ProgramInterpreter.BOOLEANS) {
                Map<Symbol, Value> copy = new HashMap<>(scope);
                copy.put(received, value);
                extended.add(copy);
            }
        }
        return extended;
    }
}
