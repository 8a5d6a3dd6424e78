package dev.unstuck.semantics.program;

import dev.unstuck.semantics.program.Program.Assign;
import dev.unstuck.semantics.program.Program.Basic;
import dev.unstuck.semantics.program.Program.Event;
import dev.unstuck.semantics.program.Program.Sequence;
import dev.unstuck.semantics.term.Substitution;
import java.util.ArrayList;
import java.util.List;

/** Builds programs without the units and nestings that say nothing. */
public final class Programs {

    /** The event ε. */
    public static final Program EPSILON = new Event(Channel.EPSILON, List.of());

    private Programs() {}

    public static Program assign(Substitution substitution) {
        return substitution.isIdentity() ? Basic.SKIP : new Assign(substitution);
    }

    public static Program sequence(Program... items) {
        return sequence(List.of(items));
    }

    public static Program sequence(List<Program> items) {
        List<Program> flat = new ArrayList<>();
        items.forEach(item -> flat.addAll(itemsOf(item)));
        return switch (flat.size()) {
            case 0 -> Basic.SKIP;
            case 1 -> flat.get(0);
            default -> new Sequence(List.copyOf(flat));
        };
    }

    /** A program as a sequence: {@code Skip} has no items, and most others have one. */
    public static List<Program> itemsOf(Program program) {
        if (program instanceof Sequence sequence) {
            return sequence.items();
        }
        return program == Basic.SKIP ? List.of() : List.of(program);
    }
}
