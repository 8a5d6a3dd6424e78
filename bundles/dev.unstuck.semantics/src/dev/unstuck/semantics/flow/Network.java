package dev.unstuck.semantics.flow;

import dev.unstuck.semantics.system.Label;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.term.Symbol;
import java.util.List;
import java.util.Optional;

/**
 * Who can talk to whom in a component, with the boundaries of its controllers resolved. An event that no hop mentions
 * leads to nothing.
 */
public record Network(List<Hop> hops, List<Buffer> buffers) {

    /** One end of a hop: an event of a machine or buffer, or else the environment or nothing. */
    public record End(String instance, String event) {

        public static final End ENVIRONMENT = new End("", "environment");
        public static final End NOTHING = new End("", "nothing");

        boolean isPart() {
            return !instance.isEmpty();
        }
    }

    /** A way for one communication to go, in one step. */
    public record Hop(End sender, End receiver, String event, List<Label.Port> ports) {}

    /** A one-place buffer, with the variable for its value if the event has one. */
    public record Buffer(Origin origin, Optional<Symbol> content) {

        /** Its one event, which it receives when it is written and sends when it is read. */
        public End end() {
            return new End(origin.instance(), "value");
        }
    }
}
