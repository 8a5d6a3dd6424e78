package dev.unstuck.verify.check;

import dev.unstuck.verify.engine.Condition;
import java.util.List;

/** The conditions whose validity makes up a proof. */
public record Certificate(List<Condition> conditions) {}
