package dev.unstuck.verify.api;

import dev.unstuck.language.project.Diagnostic;
import java.io.Serializable;
import java.util.List;

/**
 * What a request comes to.
 *
 * @param tasks each of these gets exactly one result
 * @param withheld these get none, because they depend on a part of the model that has an error
 * @param diagnostics those of the whole project
 * @param complaints sentences on what is wrong with the request itself, such as a component that does not exist
 */
public record Plan(List<Task> tasks, List<Task> withheld, List<Diagnostic> diagnostics, List<String> complaints)
        implements Serializable {
    public Plan {
        tasks = List.copyOf(tasks);
        withheld = List.copyOf(withheld);
        diagnostics = List.copyOf(diagnostics);
        complaints = List.copyOf(complaints);
    }
}
