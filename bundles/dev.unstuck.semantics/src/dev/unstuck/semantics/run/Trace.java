package dev.unstuck.semantics.run;

import dev.unstuck.semantics.system.Label;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.system.Part;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * A replayed run, in words, for people to read. All values are in the model's own syntax.
 *
 * @param entries the start, and then one for each firing of the run
 * @param constants the values of the open constants
 * @param reliedOn the function results and unspecified values that the run uses
 * @param blocked at the end, each transition or statement that cannot go on, and why
 * @param lifelines the machine instances and buffers, for a sequence chart
 */
public record Trace(
        List<Entry> entries,
        Map<String, String> constants,
        List<String> reliedOn,
        List<Blocked> blocked,
        List<String> lifelines,
        Run run)
        implements Serializable {

    /**
     * A step and the configuration after it.
     *
     * @param event such as {@code gas?<>}, {@code turn!0}, {@code move(1, 2)}, {@code ε}, a statement's text, or
     *     {@code start} for the first entry, whose kind is {@code COMPUTATION}
     * @param sender a lifeline, or empty for the environment; as in {@link Label}
     * @param origins the transitions taken, statements run and nodes entered
     * @param active the active states and waiting junctions of all machines
     * @param values all variables
     * @param changed the names of those that this step changed
     * @param picks the clock readings and the values of the environment's variables that this step read
     */
    public record Entry(
            String event,
            Label.Kind kind,
            String sender,
            String receiver,
            List<Origin> origins,
            List<Origin> active,
            Map<String, String> values,
            List<String> changed,
            Map<String, String> picks)
            implements Serializable {}

    /**
     * Something that a waiting part cannot do.
     *
     * @param at the node or statement where it waits
     * @param origin the transition or statement; the node itself if no transition leaves it
     * @param guard the guard if it is false, else empty
     * @param filledIn that guard with the values in place of the names, else empty
     * @param reason a whole sentence: the false guard, or who waits for what
     */
    public record Blocked(Origin at, Origin origin, String guard, String filledIn, String reason)
            implements Serializable {}

    public static boolean isBuffer(String lifeline) {
        return lifeline.contains(Part.BUFFER_ARROW);
    }

    public Entry last() {
        return entries.get(entries.size() - 1);
    }
}
