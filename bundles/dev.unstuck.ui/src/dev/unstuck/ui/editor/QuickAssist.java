package dev.unstuck.ui.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;

/** Offers the fixes of the problems on the caret's line, saved or not. */
public final class QuickAssist implements IQuickAssistProcessor {

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        IAnnotationModel model = viewer.getAnnotationModel();
        List<ICompletionProposal> proposals = new ArrayList<>();
        try {
            IRegion line = viewer.getDocument().getLineInformationOfOffset(context.getOffset());
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                Position position = model.getPosition(annotation);
                if (annotation instanceof Problem problem
                        && position != null
                        && position.overlapsWith(line.getOffset(), line.getLength() + 1)) {
                    proposals.addAll(problem.fixes());
                }
            });
        } catch (BadLocationException e) {
            return new ICompletionProposal[0];
        }
        return proposals.toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof Problem problem && problem.isQuickFixable();
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
