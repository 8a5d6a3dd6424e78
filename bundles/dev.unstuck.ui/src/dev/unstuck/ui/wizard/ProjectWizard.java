package dev.unstuck.ui.wizard;

import dev.unstuck.ui.Background;
import dev.unstuck.ui.Icon;
import dev.unstuck.ui.Places;
import java.net.URI;
import java.util.Optional;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates an empty project that is verified on save. */
public final class ProjectWizard extends BasicNewResourceWizard implements IExecutableExtension {

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public void addPages() {
        setWindowTitle("New Unstuck Project");
        setDefaultPageImageDescriptor(Icon.LOGO.descriptor());
        page.setTitle("Unstuck Project");
        page.setDescription("A folder of state machines that see one another and are verified on each save.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        String name = page.getProjectName();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        Background.run("Creating " + name, () -> Projects.create(name, location), project -> {
            BasicNewProjectResourceWizard.updatePerspective(declaration);
            selectAndReveal(project);
            // With the focus there, the next wizard starts in the new project.
            Places.activePage().ifPresent(shown -> Optional.ofNullable(shown.findView(IPageLayout.ID_PROJECT_EXPLORER))
                    .ifPresent(shown::activate));
        });
        return true;
    }
}
