package dev.unstuck.ui.editor;

import dev.unstuck.ui.Background;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Works something out from a document in the background whenever the typing pauses, and shows it if still true. */
final class DraftWatch<T> extends Job implements IDocumentListener {

    private static final Duration PAUSE = Duration.ofMillis(300);

    /** What is worked out. */
    @FunctionalInterface
    interface Analysis<T> {
        T of(Draft draft) throws CoreException;
    }

    private final IDocument document;
    private final Analysis<T> analysis;
    private final Consumer<T> show;
    private final AtomicInteger version = new AtomicInteger();

    DraftWatch(IDocument document, Analysis<T> analysis, Consumer<T> show) {
        super("Reading a model");
        this.document = document;
        this.analysis = analysis;
        this.show = show;
        setSystem(true);
        document.addDocumentListener(this);
        schedule();
    }

    /** Starts again, as after an edit. */
    void again() {
        stop();
        schedule(PAUSE.toMillis());
    }

    void dispose() {
        document.removeDocumentListener(this);
        stop();
    }

    private void stop() {
        version.incrementAndGet();
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        int started = version.get();
        Optional<Draft> draft = Draft.of(document);
        try {
            if (draft.isPresent() && !monitor.isCanceled()) {
                T answer = analysis.of(draft.get());
                Background.onUiThread(() -> {
                    if (version.get() == started && !monitor.isCanceled()) {
                        show.accept(answer);
                    }
                });
            }
            return Status.OK_STATUS;
        } catch (CoreException unreadable) {
            // The builder's marker says which file cannot be read.
            return Status.CANCEL_STATUS;
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        again();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Background.FAMILY;
    }
}
