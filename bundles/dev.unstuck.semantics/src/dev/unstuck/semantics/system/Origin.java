package dev.unstuck.semantics.system;

import dev.unstuck.language.project.SourceRange;
import java.io.Serializable;

/**
 * The source element behind a location or a step.
 *
 * @param element the qualified name of the node or transition; for a statement, of the one that holds it
 * @param instance the running copy of a machine that the element belongs to, such as {@code ctrl::stm_ref0}
 * @param name a short name for messages: {@code Outer::Inner}, {@code t1}, or a statement's text
 */
public record Origin(Kind kind, String element, String instance, String name, SourceRange range)
        implements Serializable {

    /** What sort of element it is. {@code JUNCTION} includes initial nodes, and {@code STATE} final states. */
    public enum Kind {
        COMPONENT,
        STATE,
        JUNCTION,
        TRANSITION,
        STATEMENT
    }
}
