package dev.unstuck.verify.api;

/** Follows a request: first its plan, then each task's start and result, in the plan's order. */
@FunctionalInterface
public interface Listener {
    default void planned(Plan plan) {}

    default void started(Task task) {}

    void finished(Result result);
}
