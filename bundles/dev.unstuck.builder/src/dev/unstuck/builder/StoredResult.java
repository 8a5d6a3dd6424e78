package dev.unstuck.builder;

import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Task;
import org.eclipse.core.resources.IProject;

/**
 * A result, and the sources that it is about.
 *
 * @param key names the question, and stays the same while the model is edited
 * @param stale whether a source of the project has been edited since, be the edit saved or not
 */
public record StoredResult(String key, Result result, Snapshot snapshot, boolean stale) {

    public IProject project() {
        return snapshot.project();
    }

    public Task task() {
        return result.task();
    }

    public StoredResult asStale() {
        return new StoredResult(key, result, snapshot, true);
    }
}
