package dev.unstuck.verify.worker;

import dev.unstuck.verify.api.Plan;
import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Result;
import java.io.Serializable;

/** What a worker and its parent say to each other. Replies to a cancelled request may come late, hence the numbers. */
record Message(long request, Body body) implements Serializable {
    /** The content of a message. */
    sealed interface Body extends Serializable {}

    /** To the worker: work through a request, but for its first tasks, which an earlier worker has settled. */
    record Verify(Request request, int settled) implements Body {}

    /** To the worker: give the request up. */
    record Cancel() implements Body {}

    /** From the worker: the project is loaded. */
    record Planned(Plan plan) implements Body {}

    /** From the worker: the next task's time has begun to run. */
    record Started() implements Body {}

    /** From the worker: the task's result. */
    record Finished(Result result) implements Body {}

    /** From the worker: every task has its result. */
    record Done() implements Body {}

    /** In the worker's place: it will say no more. */
    record Ended() implements Body {}
}
