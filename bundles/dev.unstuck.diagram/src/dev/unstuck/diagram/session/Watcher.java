package dev.unstuck.diagram.session;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.edit.layout.LayoutFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;

/** Tells a session when its text, its layout file or another source of its project changes. */
final class Watcher implements IDocumentListener, IResourceChangeListener, IPropertyListener {

    private final ITextEditor editor;
    private final Session session;
    private final Display display = Display.getCurrent();
    private volatile ModelInput input;
    private IDocument document;

    Watcher(ITextEditor editor, Session session) {
        this.editor = editor;
        this.session = session;
        attach();
        editor.addPropertyListener(this);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    private void attach() {
        input = session.input();
        document = session.document();
        document.addDocumentListener(this);
    }

    @Override
    public void propertyChanged(Object source, int property) {
        if (property == IEditorPart.PROP_INPUT) {
            document.removeDocumentListener(this);
            attach();
            session.layouts().reload();
            session.refresh();
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // Only the result matters.
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        if (Display.getCurrent() == null) {
            later(session::refresh);
        } else {
            session.refresh();
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        ModelInput watched = input;
        if (watched.layoutFile()
                .map(file -> event.getDelta().findMember(file.getFullPath()))
                .isPresent()) {
            later(this::reloadLayout);
        }
        watched.file().ifPresent(own -> {
            IResourceDelta project =
                    event.getDelta().findMember(own.getProject().getFullPath());
            if (project != null && ModelFiles.changedIn(project).stream().anyMatch(file -> !file.equals(own))) {
                later(session::refresh);
            }
        });
    }

    private void reloadLayout() {
        LayoutFile before = session.layouts().current();
        session.layouts().reload();
        if (!before.equals(session.layouts().current())) {
            session.refresh();
        }
        session.changed();
    }

    private void later(Runnable action) {
        display.asyncExec(() -> {
            if (document != null) {
                action.run();
            }
        });
    }

    void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        editor.removePropertyListener(this);
        document.removeDocumentListener(this);
        document = null;
    }
}
