package dev.unstuck.edit.change;

import java.util.List;

/** What a user asks of a diagram. Elements are given by key: the qualified name, where they have one. */
public sealed interface Operation {

    /** Adds a component at the end of the file. */
    record AddComponent(ComponentKind kind, String name) implements Operation {}

    /** Adds a node with a fresh name to a machine, an operation or a state. */
    record AddNode(String container, NodeKind kind) implements Operation {}

    /** Makes a node the initial one, in the notation where that is a role of an ordinary node. */
    record MakeInitial(String node) implements Operation {}

    /** Adds a transition with a fresh name and no label. */
    record Connect(String source, String target) implements Operation {}

    /** Gives a transition other ends. */
    record Reconnect(String transition, String source, String target) implements Operation {}

    /** Moves nodes, with the transitions among them, into a state or out to an enclosing container. */
    record Move(List<String> nodes, String container) implements Operation {}

    /** Renames an element, and the references to it in every file. */
    record Rename(String element, String name) implements Operation {}

    /**
     * Sets an element's editable label: {@code trigger [condition] / action} for a transition, the {@code entry},
     * {@code during} and {@code exit} lines for a state, the whole text for a declaration, the events for a connection.
     */
    record Relabel(String element, String label) implements Operation {}

    /** Deletes elements, with the transitions and connections attached to them. */
    record Delete(List<String> elements) implements Operation {}

    /** Adds what was copied to a container, under fresh names where its own are taken. */
    record Paste(String container, String clipboard) implements Operation {}

    /** Adds a declaration such as {@code var x : nat}, {@code event go}, {@code uses Sensors} or {@code type Chem}. */
    record Declare(String container, String declaration) implements Operation {}

    /** Adds a reference to a machine, operation, controller or platform to a controller or module. */
    record AddReference(String container, String component) implements Operation {}

    /** Gives a connection other ends. It stays asynchronous or two-way if it was. */
    record Rewire(String connection, String source, String sourceEvent, String target, String targetEvent)
            implements Operation {}

    /** Connects an event of one part to an event of another. A part may be the controller itself. */
    record AddConnection(String source, String sourceEvent, String target, String targetEvent) implements Operation {}
}
