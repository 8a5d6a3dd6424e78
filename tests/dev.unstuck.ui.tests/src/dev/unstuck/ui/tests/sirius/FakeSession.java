package dev.unstuck.ui.tests.sirius;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.builder.ResultStore;
import dev.unstuck.sirius.resource.ModelResource;
import dev.unstuck.sirius.resource.Sources;
import dev.unstuck.sirius.services.Host;
import dev.unstuck.sirius.services.ToolServices;
import dev.unstuck.ui.tests.fixture.Workbench;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Stands in for a Sirius session and its user: a workspace project, a resource set and prepared answers. */
final class FakeSession implements Host, BeforeEachCallback, AfterEachCallback {

    final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("sirius diagrams");
    final ResourceSet resources = new ResourceSetImpl();
    final ToolServices tools = new ToolServices(this);
    final List<String> refusals = new ArrayList<>();
    final List<String> opened = new ArrayList<>();
    final Deque<String> answers = new ArrayDeque<>();

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        project.create(null);
        project.open(null);
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        resources.getResources().forEach(Resource::unload);
        Workbench.waitUntil("no edit is left", () -> !ResultStore.shared().hasUnsavedEdits(project));
        Workbench.settle();
        project.delete(true, null);
    }

    /** The text of one of the examples, by its path among them. */
    static String example(String path) throws IOException {
        return Files.readString(Path.of("../../examples", path)).replace("\r\n", "\n");
    }

    void write(String name, byte[] bytes) throws CoreException {
        project.getFile(name).write(bytes, true, false, false, null);
    }

    void write(String name, String text) throws CoreException {
        write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    String read(String name) throws CoreException {
        return ModelFiles.savedText(project.getFile(name)).text();
    }

    ModelResource load(String name) {
        return include(null, Sources.uriOf(ModelFiles.pathOf(project.getFile(name))));
    }

    ModelResource load(String name, String text) throws CoreException {
        write(name, text);
        return load(name);
    }

    /** Changes a file as another editor would, and reloads it as Sirius does. */
    void changeOutside(ModelResource model, String text) throws CoreException, IOException {
        write(model.getURI().lastSegment(), text);
        model.unload();
        model.load(Map.of());
    }

    @Override
    public void refuse(String reason) {
        refusals.add(reason);
    }

    @Override
    public Optional<String> ask(String question) {
        return Optional.ofNullable(answers.poll());
    }

    @Override
    public Optional<String> choose(String question, List<String> choices) {
        return ask(question).filter(choices::contains);
    }

    @Override
    public ModelResource include(EObject element, URI file) {
        return (ModelResource) resources.getResource(file, true);
    }

    @Override
    public void open(IFile file, String key) {
        opened.add(file.getName() + " " + key);
    }
}
