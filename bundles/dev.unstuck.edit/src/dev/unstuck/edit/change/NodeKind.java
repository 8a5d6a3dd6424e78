package dev.unstuck.edit.change;

/** The kinds of node that a palette offers. */
public enum NodeKind {
    STATE,
    INITIAL,
    FINAL,
    JUNCTION,
    PROBABILISTIC_JUNCTION
}
