package dev.unstuck.verify.check;

import dev.unstuck.verify.engine.Condition;
import java.util.Map;

/**
 * A condition that could not be shown valid.
 *
 * @param state values in the model's syntax that falsify it, by name; empty if the solver could not tell
 */
public record OpenCondition(Condition condition, Map<String, String> state) {}
