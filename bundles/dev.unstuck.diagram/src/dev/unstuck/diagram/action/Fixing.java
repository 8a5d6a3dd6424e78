package dev.unstuck.diagram.action;

import dev.unstuck.diagram.canvas.DiagramCanvas;
import dev.unstuck.diagram.session.Reading;
import dev.unstuck.edit.geometry.Point;
import dev.unstuck.edit.layout.Scene;
import dev.unstuck.edit.picture.Element;
import dev.unstuck.edit.picture.Picture;
import dev.unstuck.edit.picture.Shape;
import dev.unstuck.language.editor.QuickFix;
import dev.unstuck.language.editor.QuickFixes;
import dev.unstuck.language.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;

/** The quick fixes of the selected element: for its errors, and for a case that the guards out of it leave open. */
public record Fixing(Desk desk) {

    public List<QuickFix> fixes() {
        Optional<Reading> reading = desk.session()
                .reading()
                .filter(read -> desk.changes().obstacle().isEmpty());
        if (reading.isEmpty() || desk.picture().isEmpty()) {
            return List.of();
        }
        Project project = desk.session().reading().orElseThrow().project();
        Picture picture = desk.picture().orElseThrow();
        List<QuickFix> fixes = new ArrayList<>();
        desk.only(Shape.class)
                .filter(shape -> !picture.kind().isComposition()
                        && desk.canvas().highlights().mark(shape.key()).isPresent())
                .ifPresent(shape -> fixes.addAll(
                        QuickFixes.cover(project, desk.session().input().path(), shape.key())));
        project.diagnostics().stream()
                .filter(problem -> problem.file().equals(desk.session().input().path())
                        && picture.heading().span().contains(problem.offset())
                        && picture.at(problem.offset()).equals(desk.only()))
                .forEach(problem -> fixes.addAll(QuickFixes.of(project, problem)));
        return fixes.stream().distinct().toList();
    }

    /** Applies a fix, and selects what it added. */
    public void apply(QuickFix fix) {
        Picture before = desk.picture().orElseThrow();
        desk.settle(desk.changes().perform(fix))
                .flatMap(change -> desk.picture())
                .ifPresent(after -> desk.select(after.elements().stream()
                        .map(Element::key)
                        .filter(key -> before.find(key).isEmpty())
                        .toList()));
    }

    /** Pops up the fixes below the selected element. */
    public void offer() {
        List<QuickFix> fixes = fixes();
        if (fixes.isEmpty()) {
            desk.refuse("There is no quick fix here.");
            return;
        }
        DiagramCanvas canvas = desk.canvas();
        Menu menu = new Menu(canvas);
        fixes.forEach(fix -> new ActionContributionItem(action(fix)).fill(menu, -1));
        Scene scene = desk.scene().orElseThrow();
        Point below = canvas.viewport()
                .toCanvas(desk.only()
                        .map(scene::boxOf)
                        .orElse(scene.panel().head())
                        .at(0, 1));
        menu.setLocation(canvas.toDisplay((int) below.x(), (int) below.y() + 4));
        menu.addListener(SWT.Hide, event -> event.display.asyncExec(menu::dispose));
        canvas.addDisposeListener(event -> menu.dispose());
        menu.setVisible(true);
    }

    public IAction action(QuickFix fix) {
        // A trailing tab keeps JFace from reading an accelerator out of the label.
        return new Action(LegacyActionTools.escapeMnemonics(fix.label()) + "\t") {
            @Override
            public void run() {
                apply(fix);
            }
        };
    }
}
