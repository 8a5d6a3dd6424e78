package dev.unstuck.semantics.flow;

import dev.unstuck.semantics.program.Program;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a thread has left to run, as a stack of programs. Stacks of the same program objects are one object, so paths
 * that meet again share their locations.
 */
final class Continuation {

    private final Program head;
    private final Continuation tail;
    private final Map<Program, Continuation> longer = new IdentityHashMap<>(1);

    private Continuation(Program head, Continuation tail) {
        this.head = head;
        this.tail = tail;
    }

    static Continuation empty() {
        return new Continuation(Program.Basic.SKIP, null);
    }

    boolean isEmpty() {
        return tail == null;
    }

    Program head() {
        return head;
    }

    Continuation tail() {
        return tail;
    }

    Continuation push(Program program) {
        return longer.computeIfAbsent(program, first -> new Continuation(first, this));
    }

    Continuation pushAll(List<Program> programs) {
        Continuation stack = this;
        for (int i = programs.size() - 1; i >= 0; i--) {
            stack = stack.push(programs.get(i));
        }
        return stack;
    }
}
