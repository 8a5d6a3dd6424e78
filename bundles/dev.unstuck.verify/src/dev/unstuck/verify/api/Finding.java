package dev.unstuck.verify.api;

import dev.unstuck.semantics.system.Origin;
import java.io.Serializable;

/**
 * What a result says of one element: a state where the component is stuck, a state or transition that is never
 * reached, a statement that is not well-defined, or a node whose obligation is open.
 *
 * @param verdict {@code VIOLATED} if the fault is certain, {@code UNKNOWN} if it could not be ruled out
 * @param message a whole sentence
 */
public record Finding(Verdict verdict, Origin origin, String message) implements Serializable {}
