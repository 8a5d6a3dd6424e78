package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Highlighting;
import dev.unstuck.ui.Colour;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;

/** Colours the text by its tokens alone, and after an edit repaints only where the tokens differ. */
public final class Highlighter extends PresentationReconciler implements IPresentationDamager, IPresentationRepairer {

    private IDocument document;
    private List<Highlighting.Span> spans = List.of();

    public Highlighter() {
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void setDocument(IDocument next) {
        if (document != next) {
            document = next;
            scan();
        }
    }

    private void scan() {
        spans = Optional.ofNullable(document)
                .flatMap(Draft::of)
                .map(draft -> Highlighting.of(draft.text()))
                .orElse(List.of());
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent edit, boolean partitioningChanged) {
        List<Highlighting.Span> before = spans;
        scan();
        int inserted = edit.getText() == null ? 0 : edit.getText().length();
        int shift = inserted - edit.getLength();
        Set<Highlighting.Span> differing = new HashSet<>(spans);
        for (Highlighting.Span old : before) {
            Highlighting.Span moved = old.offset() < edit.getOffset()
                    ? old
                    : new Highlighting.Span(old.offset() + shift, old.length(), old.style());
            if (!differing.remove(moved)) {
                differing.add(moved);
            }
        }
        int start = edit.getOffset();
        int end = start + inserted;
        for (Highlighting.Span span : differing) {
            start = Math.max(0, Math.min(start, span.offset()));
            end = Math.max(end, span.offset() + span.length() + Math.max(0, shift));
        }
        return new Region(start, Math.min(end, document.getLength()) - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int at = damage.getOffset();
        int end = at + damage.getLength();
        for (Highlighting.Span span : spans) {
            int from = Math.max(at, span.offset());
            int to = Math.min(end, span.offset() + span.length());
            if (from < to) {
                plain(presentation, at, from);
                presentation.addStyleRange(styleOf(span.style(), from, to));
                at = to;
            }
        }
        plain(presentation, at, end);
    }

    private static void plain(TextPresentation presentation, int from, int to) {
        if (from < to) {
            presentation.addStyleRange(new StyleRange(from, to - from, null, null));
        }
    }

    private static StyleRange styleOf(Highlighting.Style style, int from, int to) {
        Color colour = style == Highlighting.Style.OPERATOR
                ? null
                : Colour.valueOf(style.name()).get();
        return new StyleRange(
                from, to - from, colour, null, style == Highlighting.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL);
    }
}
