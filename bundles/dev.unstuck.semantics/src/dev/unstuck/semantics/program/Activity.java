package dev.unstuck.semantics.program;

import dev.unstuck.semantics.system.Origin;

/** A during action: a program that runs beside its machine. Two are the same only if they are one object. */
public final class Activity {

    private final Origin state;
    private final Program body;

    public Activity(Origin state, Program body) {
        this.state = state;
        this.body = body;
    }

    public Origin state() {
        return state;
    }

    public Program body() {
        return body;
    }
}
