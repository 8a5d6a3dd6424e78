package dev.unstuck.ui.product;

import dev.unstuck.builder.UnstuckNature;
import dev.unstuck.ui.Background;
import dev.unstuck.ui.Colour;
import dev.unstuck.ui.Ids;
import dev.unstuck.ui.command.NatureHandler;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;

/** Offers, once and without taking the focus, to verify a project on each save. */
final class NatureOffer {

    private static final QualifiedName DECLINED = new QualifiedName(Ids.PLUGIN, "natureDeclined");
    private static final Duration SHOWN_FOR = Duration.ofSeconds(30);
    private static final int MARGIN = 10;
    private static final String ACCEPT = "accept";

    private final Set<IProject> offered = new HashSet<>();

    void makeFor(IProject project, Shell shell) {
        try {
            if (project.isOpen()
                    && !UnstuckNature.isOn(project)
                    && project.getPersistentProperty(DECLINED) == null
                    && offered.add(project)) {
                NotificationPopup.forShell(shell)
                        .title("Unstuck", true)
                        .content(parent -> question(parent, project))
                        .fadeIn(false)
                        .delay(SHOWN_FOR.toMillis())
                        .open();
            }
        } catch (CoreException e) {
            Background.report(e);
        }
    }

    private static Control question(Composite parent, IProject project) {
        Composite content = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(content);
        // A border, since the popup has the colour of the view that it covers.
        parent.getShell()
                .addListener(
                        SWT.Paint, event -> outline(event.gc, parent.getShell().getClientArea()));
        if (parent.getShell().getLayout() instanceof GridLayout frame) {
            frame.marginWidth = MARGIN;
            frame.marginHeight = MARGIN;
        }
        new Label(content, SWT.WRAP)
                .setText(LegacyActionTools.escapeMnemonics(
                        "Check the models of " + project.getName() + "\nfor deadlocks on each save?"));
        Link answers = new Link(content, SWT.NONE);
        answers.setText("<a href=\"" + ACCEPT + "\">Verify on save</a>     <a>Never for this project</a>");
        answers.addListener(SWT.Selection, event -> {
            answer(project, event.text.equals(ACCEPT));
            answers.getShell().close();
        });
        return content;
    }

    private static void outline(GC gc, Rectangle area) {
        gc.setForeground(Colour.ACCENT.get());
        gc.setLineWidth(4);
        gc.drawRectangle(area);
    }

    private static void answer(IProject project, boolean accepted) {
        try {
            if (accepted) {
                NatureHandler.set(project, true);
            } else {
                project.setPersistentProperty(DECLINED, "true");
            }
        } catch (CoreException e) {
            Background.report(e);
        }
    }
}
