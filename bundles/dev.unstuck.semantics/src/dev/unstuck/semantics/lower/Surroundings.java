package dev.unstuck.semantics.lower;

import dev.unstuck.semantics.program.Site;
import dev.unstuck.semantics.system.Check;
import dev.unstuck.semantics.system.Origin;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where an action or a machine's body runs.
 *
 * @param machine the machine that runs it, perhaps through calls
 * @param thread what the variables of an operation that is called here are named after. Calls in one thread never
 *     overlap, so they can share cells
 * @param callers the operations that are running, outermost first
 * @param active the states that are active, outermost first
 */
record Surroundings(
        Scope scope,
        Instance machine,
        String thread,
        List<Instance> callers,
        List<Origin> active,
        Inventory inventory) {

    String instance() {
        return machine.path();
    }

    Site site(Origin origin, List<Check> checks) {
        return new Site(origin, active, checks);
    }

    Surroundings inside(Origin node) {
        return new Surroundings(scope, machine, thread, callers, plus(active, node), inventory);
    }

    Surroundings duringActionOf(Origin state) {
        String name = scope.prefix() + "during " + state.name() + "::";
        return new Surroundings(scope, machine, name, callers, List.of(), inventory);
    }

    Surroundings calling(Instance operation, Scope call) {
        return new Surroundings(call, machine, thread, plus(callers, operation), active, inventory);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
