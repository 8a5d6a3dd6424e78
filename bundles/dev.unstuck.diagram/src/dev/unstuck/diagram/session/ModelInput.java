package dev.unstuck.diagram.session;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.edit.layout.LayoutFile;
import dev.unstuck.language.project.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;

/**
 * The file behind an editor. One outside the workspace is read alone.
 *
 * @param path its path among the sources of its project
 * @param location where it is on disk, if it is
 */
public record ModelInput(String path, Optional<IFile> file, Optional<Path> location) {

    static ModelInput of(IEditorInput input) {
        Optional<IFile> file = Optional.ofNullable(ResourceUtil.getFile(input));
        Optional<Path> location = Optional.ofNullable(input instanceof IURIEditorInput onDisk ? onDisk.getURI() : null)
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(Path::of);
        // The name of an old revision may have more after its extension.
        String name = SourceText.notationOf(input.getName()).isPresent() ? input.getName() : input.getName() + ".rct";
        return new ModelInput(
                file.map(ModelFiles::pathOf)
                        .filter(path -> SourceText.notationOf(path).isPresent())
                        .orElse(name),
                file,
                location);
    }

    /** The project's sources, with the given text for this file. */
    List<SourceText> sources(String text) {
        List<SourceText> sources = new ArrayList<>(List.of(new SourceText(path, text)));
        for (IFile other : file.map(own -> ModelFiles.under(own.getProject())).orElse(List.of())) {
            try {
                if (!ModelFiles.pathOf(other).equals(path)) {
                    sources.add(ModelFiles.currentText(other));
                }
            } catch (CoreException e) {
                ILog.get().warn("The diagram of " + path + " is drawn without " + other.getFullPath(), e);
            }
        }
        sources.sort(Comparator.comparing(SourceText::path));
        return sources;
    }

    Optional<IFile> layoutFile() {
        return file.map(ModelInput::layoutFileOf);
    }

    public static IFile layoutFileOf(IFile model) {
        return model.getParent().getFile(IPath.EMPTY.append(model.getName() + LayoutFile.SUFFIX));
    }
}
