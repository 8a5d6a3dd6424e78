package dev.unstuck.diagram.gesture;

import dev.unstuck.edit.change.NodeKind;
import java.util.Optional;

/** What a click on the canvas does. */
public enum Tool {
    SELECT("Double-click to edit. Drag a selected state's arrow to connect it. Right-click for more."),
    STATE("Click where the state goes. Click inside a state to nest it."),
    INITIAL("Click where the initial node goes."),
    FINAL("Click where the final state goes."),
    JUNCTION("Click where the junction goes."),
    PROBABILISTIC_JUNCTION("Click where the probabilistic junction goes."),
    LINK("Drag from the source to the target, or click one and then the other.");

    private final String hint;

    Tool(String hint) {
        this.hint = hint;
    }

    public String hint() {
        return hint;
    }

    public Optional<NodeKind> node() {
        return this == SELECT || this == LINK ? Optional.empty() : Optional.of(NodeKind.valueOf(name()));
    }
}
