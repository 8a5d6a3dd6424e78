package dev.unstuck.ui.product;

import dev.unstuck.ui.Background;
import dev.unstuck.ui.Ids;
import dev.unstuck.ui.Places;
import dev.unstuck.ui.wizard.Example;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/** Begins to watch the workbench's editors, and fills the stand-alone IDE's first workspace with the examples. */
public final class Startup implements IStartup {

    private static final String SEEDED = "examplesImported";

    @Override
    public void earlyStartup() {
        Background.onUiThread(() -> EditorWatch.install(PlatformUI.getWorkbench()));
        IEclipsePreferences workspace = InstanceScope.INSTANCE.getNode(Ids.PLUGIN);
        if (Boolean.getBoolean("unstuck.examples") && !workspace.getBoolean(SEEDED, false)) {
            workspace.putBoolean(SEEDED, true);
            if (ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
                Background.onUiThread(Startup::enlargeWindow);
                Background.run("Importing the examples", Example::importAll, Example::openFirst);
            }
        }
    }

    /** The platform's first window is too small for a diagram above a trace. */
    private static void enlargeWindow() {
        Places.activePage()
                .ifPresent(page -> page.getWorkbenchWindow().getShell().setMaximized(true));
    }
}
