package dev.unstuck.verify.api;

import dev.unstuck.language.project.SourceText;
import java.util.List;

/** Verifies models. It may be called from any thread, serves one request at a time, and reuses earlier work. */
public interface Verifier extends AutoCloseable {
    /**
     * Works through a request on the calling thread, which is also the one that calls the listener. Whatever goes wrong
     * inside a task becomes that task's {@code unknown} result.
     *
     * @return false if the request was cancelled, by the caller or by a newer request on the same topic. The listener
     *     hears nothing more from then on
     */
    boolean verify(Request request, Listener listener, Cancellation cancellation);

    /**
     * The reactive program of a component as text, or a sentence that says why it has none. Calls no solver.
     *
     * @param component its qualified name
     * @param obligations whether the goals of its proof and their obligations follow
     */
    String describe(List<SourceText> sources, String component, boolean obligations);

    /** Cancels what is running, and frees every thread and process. */
    @Override
    void close();
}
