package dev.unstuck.ui.editor;

import dev.unstuck.ui.Ids;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.FocusEvent;
import org.eclipse.swt.events.FocusListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/** Turns our key bindings on while the text has the focus, so that they work in a nested editor and clash with none. */
public final class KeyScope extends ViewerFeature {

    private static final String CONTEXT = Ids.PLUGIN + ".textScope";

    private final IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
    private IContextActivation activation;

    @Override
    Runnable attach(ISourceViewer viewer, IDocument document) {
        StyledText text = viewer.getTextWidget();
        FocusListener listener = new FocusListener() {
            @Override
            public void focusGained(FocusEvent event) {
                turn(true);
            }

            @Override
            public void focusLost(FocusEvent event) {
                turn(false);
            }
        };
        text.addFocusListener(listener);
        turn(text.isFocusControl());
        return () -> {
            turn(false);
            if (!text.isDisposed()) {
                text.removeFocusListener(listener);
            }
        };
    }

    private void turn(boolean on) {
        if (activation != null) {
            contexts.deactivateContext(activation);
        }
        activation = on ? contexts.activateContext(CONTEXT) : null;
    }
}
