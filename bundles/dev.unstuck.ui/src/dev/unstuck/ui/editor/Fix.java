package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.QuickFix;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.ui.Icon;
import dev.unstuck.ui.Places;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;

/** A quick fix, with the texts that it was worked out on. It is offered in the editor and on markers. */
record Fix(QuickFix fix, List<SourceText> basis) implements ICompletionProposal, IMarkerResolution2 {

    static List<Fix> all(List<QuickFix> fixes, Project project) {
        return fixes.stream().map(fix -> new Fix(fix, project.sources())).toList();
    }

    /** Edits the file in its editor, so that the user sees the change and can undo it. */
    void apply() {
        SourceText text = basis.stream()
                .filter(source -> source.path().equals(fix.path()))
                .findFirst()
                .orElseThrow();
        Places.activePage().ifPresent(page -> {
            Places.activate(page, fix.path());
            Editors.textOf(page.getActiveEditor()).ifPresent(editor -> Editors.edit(editor, fix.edits(), text));
        });
    }

    @Override
    public void apply(IDocument document) {
        apply();
    }

    @Override
    public void run(IMarker marker) {
        apply();
    }

    @Override
    public String getLabel() {
        return fix.label();
    }

    @Override
    public String getDisplayString() {
        return fix.label();
    }

    @Override
    public Image getImage() {
        return Icon.FIX.image();
    }

    @Override
    public String getDescription() {
        return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }
}
