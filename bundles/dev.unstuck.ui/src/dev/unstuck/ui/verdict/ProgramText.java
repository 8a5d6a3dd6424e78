package dev.unstuck.ui.verdict;

import dev.unstuck.builder.StoredResult;
import dev.unstuck.builder.run.Verifications;
import dev.unstuck.ui.Background;
import dev.unstuck.ui.Icon;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IEncodedStorage;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;

/** A component's reactive program and obligations, as the input of a read-only editor. */
record ProgramText(String component, String text) implements IStorageEditorInput, IEncodedStorage {

    static void open(IWorkbenchPage page, StoredResult stored) {
        String component = stored.task().component();
        Background.run(
                "Calculating the reactive program of " + component,
                () -> new ProgramText(component, Verifications.shared().describe(stored.snapshot(), component)),
                input -> input.openIn(page));
    }

    private void openIn(IWorkbenchPage page) {
        try {
            page.openEditor(this, EditorsUI.DEFAULT_TEXT_EDITOR_ID);
        } catch (PartInitException e) {
            Background.report(e);
        }
    }

    @Override
    public String getName() {
        return "Program of " + component;
    }

    @Override
    public String getToolTipText() {
        return "The reactive program of " + component + ", and its obligations";
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.PROGRAM.descriptor();
    }

    @Override
    public InputStream getContents() {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String getCharset() {
        return StandardCharsets.UTF_8.name();
    }

    @Override
    public IStorage getStorage() {
        return this;
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public IPath getFullPath() {
        return null;
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return null;
    }
}
