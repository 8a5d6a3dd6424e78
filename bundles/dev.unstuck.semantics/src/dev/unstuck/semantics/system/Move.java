package dev.unstuck.semantics.system;

/** What a step does to one part's control. A during action is cut off by a move from {@link #ANY} location. */
public record Move(int part, int from, int to) {

    public static final int ANY = -1;

    public boolean isPossibleAt(int location) {
        return from == ANY || from == location;
    }
}
