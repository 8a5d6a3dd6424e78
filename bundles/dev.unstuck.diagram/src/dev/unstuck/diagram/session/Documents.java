package dev.unstuck.diagram.session;

import dev.unstuck.language.editor.TextEdit;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;

/** Applies text edits to documents. */
final class Documents {

    private Documents() {}

    /**
     * Applies sorted edits and returns those that take them back.
     *
     * @param stamp the modification stamp to end with, by which a buffer knows that it is as saved again; or unknown
     */
    static List<TextEdit> apply(IDocument document, List<TextEdit> edits, long stamp) {
        List<TextEdit> inverse = new ArrayList<>();
        int shift = 0;
        try {
            for (TextEdit edit : edits) {
                int offset = edit.offset() + shift;
                inverse.add(new TextEdit(offset, edit.text().length(), document.get(offset, edit.length())));
                if (stamp == IDocumentExtension4.UNKNOWN_MODIFICATION_STAMP) {
                    document.replace(offset, edit.length(), edit.text());
                } else {
                    ((IDocumentExtension4) document).replace(offset, edit.length(), edit.text(), stamp);
                }
                shift += edit.text().length() - edit.length();
            }
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The edits were made for another text", e);
        }
        return inverse;
    }

    static long stamp(IDocument document) {
        return ((IDocumentExtension4) document).getModificationStamp();
    }
}
