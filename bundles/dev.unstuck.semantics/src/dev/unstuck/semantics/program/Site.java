package dev.unstuck.semantics.program;

import dev.unstuck.semantics.system.Check;
import dev.unstuck.semantics.system.Origin;
import java.util.List;

/**
 * Where a piece of program comes from.
 *
 * @param active the states that are active there, outermost first
 * @param checks what must hold for its first step to be well-defined
 */
public record Site(Origin origin, List<Origin> active, List<Check> checks) {}
