package dev.unstuck.install.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The IDE archive and the update site: each finds a deadlock in a real workbench, with no test harness in it. */
class WorkbenchTest {
    private static final Duration POLL = Duration.ofMillis(250);
    private static final Path INSTALLED = Path.of("target", "eclipse").toAbsolutePath();

    /** The workspace saves its markers at once, where the test can read them, and looks for changed files on start. */
    private static final String PREFERENCES = """
            org.eclipse.core.resources/snapshots.interval=500
            org.eclipse.core.resources/snapshots.operations=1
            org.eclipse.ui.ide/REFRESH_WORKSPACE_ON_STARTUP=true
            """;

    @TempDir
    Path folder;

    @Test
    void theArchiveMarksADeadlockAndSoDoesAPlainEclipseWithTheSite() throws IOException, InterruptedException {
        Path preferences = Files.writeString(folder.resolve("preferences.ini"), PREFERENCES);
        Path workspace = folder.resolve("my workspace");
        Path home = Files.createDirectory(folder.resolve("my tools"));
        Program.run(
                0,
                home,
                "tar",
                "-xzf",
                Program.CHECKOUT.resolve("releng/product/target/unstuck-ide-linux-x86_64.tar.gz"));
        try (Program ide = Program.start(
                folder,
                home.resolve("unstuck-ide/unstuck-ide"),
                "--workspace",
                workspace,
                "-consoleLog",
                "-pluginCustomization",
                preferences)) {
            awaitMarker(ide, workspace, "Deciding");
        }

        Path model = find(workspace, "Thermostat.rct").get(0);
        Files.writeString(model, Files.readString(model).replace("Deciding", "Pondering"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Path launcher = find(INSTALLED, "org.eclipse.equinox.launcher_").get(0);
        try (Program eclipse = Program.start(
                folder,
                java,
                "-jar",
                launcher,
                "-data",
                workspace,
                "-consoleLog",
                "-pluginCustomization",
                preferences)) {
            awaitMarker(eclipse, workspace, "Pondering");
        }
    }

    private static void awaitMarker(Program workbench, Path workspace, String state)
            throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(Program.PATIENCE.dividedBy(3));
        while (!hasMarker(workspace, state)) {
            boolean ended = workbench.process().waitFor(POLL.toMillis(), TimeUnit.MILLISECONDS);
            assertFalse(ended || Instant.now().isAfter(deadline), "No marker names " + state + ". " + workbench.said());
        }
    }

    private static boolean hasMarker(Path workspace, String state) throws IOException {
        try {
            for (Path markers : find(workspace, ".markers")) {
                if (Files.readString(markers, StandardCharsets.ISO_8859_1).contains(state)) {
                    return true;
                }
            }
            return false;
        } catch (NoSuchFileException | UncheckedIOException changedMeanwhile) {
            return false;
        }
    }

    private static List<Path> find(Path root, String namePrefix) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.getFileName().toString().startsWith(namePrefix))
                    .toList();
        }
    }
}
