package dev.unstuck.builder.workspace;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.builder.ResultStore;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.content.IContentDescription;

/** Follows unsaved edits, which make results stale. */
final class EditListener implements IFileBufferListener {

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        ModelFiles.fileOf(buffer).ifPresent(file -> {
            ResultStore.shared().noteEdit(file.getProject());
            if (dirty && buffer instanceof ITextFileBuffer text) {
                keepEncoding(file, text);
            }
        });
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        dirtyStateChanged(buffer, false);
    }

    /** The platform would save in the folder's encoding, not in the one that it detected on opening. */
    private static void keepEncoding(IFile file, ITextFileBuffer buffer) {
        try {
            IContentDescription content = file.getContentDescription();
            boolean detected = content != null
                    && content.getProperty(IContentDescription.BYTE_ORDER_MARK) == null
                    && content.getCharset() != null;
            if (detected
                    && file.getCharset(false) == null
                    && !content.getCharset().equalsIgnoreCase(file.getParent().getDefaultCharset())) {
                buffer.setEncoding(content.getCharset());
            }
        } catch (CoreException e) {
            ILog.get().warn("Cannot tell the encoding of " + file.getFullPath(), e);
        }
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
