package dev.unstuck.ui.wizard;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.ui.Places;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** One of the examples that this bundle carries, each in a folder of its own with a README. */
public record Example(String name, String summary) {

    private static final String FOLDER = "examples/";
    private static final String README = "README.md";
    private static final String FIRST = "guard-gap";
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(Example.class);

    public static List<Example> all() throws CoreException {
        List<Example> examples = new ArrayList<>();
        for (String path : filesUnder(FOLDER)) {
            IPath parts = IPath.fromPortableString(path);
            if (parts.segmentCount() == 3 && parts.lastSegment().equals(README)) {
                String summary = Arrays.stream(new String(read(path), StandardCharsets.UTF_8).split("\\R\\R"))
                        .filter(paragraph -> !paragraph.startsWith("#"))
                        .findFirst()
                        .orElse("");
                examples.add(new Example(parts.segment(1), summary.strip().replaceAll("\\s+", " ")));
            }
        }
        return examples;
    }

    /** Imports every example, and returns the projects with the one to begin with first. */
    public static List<IProject> importAll() throws CoreException {
        return importEach(all().stream()
                .sorted(Comparator.comparing(example -> !example.name.equals(FIRST)))
                .toList());
    }

    /** Copies each into a new project. It never overwrites: a name that is taken gets a number. */
    public static List<IProject> importEach(List<Example> examples) throws CoreException {
        List<IProject> projects = new ArrayList<>();
        ICoreRunnable copy = monitor -> {
            for (Example example : examples) {
                projects.add(example.copy());
            }
        };
        ResourcesPlugin.getWorkspace().run(copy, null);
        return projects;
    }

    /** Opens the first model of the first project. */
    public static void openFirst(List<IProject> projects) {
        projects.stream()
                .flatMap(project -> ModelFiles.under(project).stream())
                .filter(file -> !ModelFiles.holdsClaims(file.getName()))
                .findFirst()
                .ifPresent(Places::openNew);
    }

    private IProject copy() throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        String free = Stream.concat(
                        Stream.of(name), Stream.iterate(2, n -> n + 1).map(n -> name + "-" + n))
                .filter(candidate -> !root.getProject(candidate).exists()
                        && !root.getLocation().append(candidate).toFile().exists())
                .findFirst()
                .orElseThrow();
        IProject project = Projects.create(free, null);
        String folder = FOLDER + name + "/";
        for (String path : filesUnder(folder)) {
            project.getFile(path.substring(folder.length())).write(read(path), false, false, false, null);
        }
        return project;
    }

    private static List<String> filesUnder(String folder) {
        int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        return BUNDLE.adapt(BundleWiring.class).listResources(folder, "*", options).stream()
                .filter(path -> !path.endsWith("/"))
                .sorted()
                .toList();
    }

    private static byte[] read(String path) throws CoreException {
        try (InputStream bytes = BUNDLE.getResource(path).openStream()) {
            return bytes.readAllBytes();
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read " + path, e));
        }
    }
}
