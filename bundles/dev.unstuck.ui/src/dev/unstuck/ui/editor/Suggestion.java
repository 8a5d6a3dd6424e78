package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Completion;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;

/** A completion that stays in the list for as long as what the user types fits it. */
record Suggestion(Completion.Proposal proposal)
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            String typed = document.get(proposal.offset(), offset - proposal.offset());
            return proposal.text().regionMatches(true, 0, typed, 0, typed.length());
        } catch (BadLocationException beforeItsStart) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        replace(viewer.getDocument(), offset - proposal.offset());
    }

    @Override
    public void apply(IDocument document) {
        replace(document, proposal.length());
    }

    private void replace(IDocument document, int length) {
        try {
            document.replace(proposal.offset(), length, proposal.text());
        } catch (BadLocationException e) {
            ILog.get().warn("The text has changed under a completion", e);
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(proposal.offset() + proposal.text().length(), 0);
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.text()).append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public Image getImage() {
        return Editors.iconOf(proposal.kind()).image();
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
