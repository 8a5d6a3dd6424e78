package dev.unstuck.semantics.program;

import dev.unstuck.semantics.system.Check;
import dev.unstuck.semantics.system.GuardText;
import dev.unstuck.semantics.system.Origin;
import java.util.List;
import java.util.function.Supplier;

/**
 * Where a piece of program comes from.
 *
 * @param active the states that are active there, outermost first
 * @param checks what must hold for its first step to be well-defined
 * @param guard the text of a transition's guard
 */
public record Site(Origin origin, List<Origin> active, List<Check> checks, Supplier<GuardText> guard) {

    public Site(Origin origin, List<Origin> active, List<Check> checks) {
        this(origin, active, checks, () -> GuardText.NONE);
    }
}
