package dev.unstuck.sirius.resource;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.language.project.SourceText;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** The texts of the project around a resource, as a Sirius session sees them. */
public final class Sources {

    private Sources() {}

    public static IFile fileOf(ModelResource model) {
        return ModelFiles.fileAt(model.path());
    }

    public static URI uriOf(String path) {
        return URI.createPlatformResourceURI(path, true);
    }

    /** What the session has loaded, with its unsaved edits, and the saved text of the other files. */
    public static List<SourceText> around(ModelResource model) throws CoreException {
        List<SourceText> texts = new ArrayList<>();
        for (IFile file : ModelFiles.under(fileOf(model).getProject())) {
            Resource loaded = model.getResourceSet().getResource(uriOf(ModelFiles.pathOf(file)), false);
            texts.add(
                    loaded instanceof ModelResource other
                                    && !other.getContents().isEmpty()
                            ? other.source()
                            : ModelFiles.savedText(file));
        }
        return texts;
    }
}
