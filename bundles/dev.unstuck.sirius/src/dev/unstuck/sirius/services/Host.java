package dev.unstuck.sirius.services;

import dev.unstuck.sirius.resource.ModelResource;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;

/** What the tools need from the workbench and from the Sirius session. */
public interface Host {

    /** Tells the user why nothing was changed. */
    void refuse(String reason);

    Optional<String> ask(String question);

    Optional<String> choose(String question, List<String> choices);

    /** Loads another file into the session of an element, so that it is saved with it. */
    ModelResource include(EObject element, URI file);

    /** Opens the diagram of the component with a key in a file. */
    void open(IFile file, String key);
}
