package dev.unstuck.sirius.resource;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceFiles;
import dev.unstuck.language.project.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;

/**
 * A model file as an EMF resource. Its first root is an outline of what diagrams show. Its second root holds the text,
 * so that a transaction records, undoes and redoes both together. Saving writes the text and never the outline.
 */
public final class ModelResource extends ResourceImpl {

    private static final String TEXT = "text";
    private static final String SHOWN = "text of the outline";

    private Encoding encoding;
    private String savedText;
    private Outline outline;
    private Map<String, String> renamedOutside = Map.of();

    public ModelResource(URI uri) {
        super(uri);
    }

    /** The resource of an element, unless the element was deleted or belongs to another kind of model. */
    public static Optional<ModelResource> of(EObject element) {
        return element != null && element.eResource() instanceof ModelResource model
                ? Optional.of(model)
                : Optional.empty();
    }

    /** The file's text with the edits that are not saved yet. */
    public SourceText source() {
        return new SourceText(path(), detail(TEXT));
    }

    public String path() {
        return getURI().isPlatformResource() ? getURI().toPlatformString(true) : getURI().path();
    }

    /** The parsed element that an element of the outline stands for. */
    public Optional<EObject> parsed(EObject element) {
        return outline().parsed(element);
    }

    /** Whether the outline is still that of the text, which is not so after a change that bypassed the text. */
    public boolean isInStep() {
        return holder() == null
                ? getContents().isEmpty() && encoding == null
                : getContents().size() == 2 && outline().describes(getContents().get(0));
    }

    /** The text as it was last loaded or saved. */
    public String savedText() {
        return savedText;
    }

    public boolean hasUnsavedText() {
        return holder() != null && !detail(TEXT).equals(savedText);
    }

    /** Whether a text can be saved in the file's encoding. */
    public boolean canStore(String text) {
        return encoding.canEncode(text);
    }

    /** Takes a new text that parses. Elements that stay, be it under a new key, stay the same objects. */
    public void update(String text, Map<String, String> renamed) {
        Outline updated = outline().update(SourceFile.parse(new SourceText(path(), text)), renamed);
        holder().getDetails().put(TEXT, text);
        holder().getDetails().put(SHOWN, text);
        outline = updated;
    }

    @Override
    public String getURIFragment(EObject element) {
        return outline().parsed(element).map(Keys::of).orElseGet(() -> super.getURIFragment(element));
    }

    @Override
    public EObject getEObject(String fragment) {
        if (fragment.startsWith("/")) {
            return super.getEObject(fragment);
        }
        return outline()
                .find(fragment)
                .or(() -> outline().find(Keys.follow(fragment, renamedOutside)))
                .orElse(null);
    }

    /** While the text has a syntax error the outline stays as it was, since Sirius drops the layout of what it lacks. */
    @Override
    protected void doLoad(InputStream input, Map<?, ?> options) throws IOException {
        byte[] bytes = input.readAllBytes();
        SourceFile file = SourceFile.parse(SourceFiles.decode(path(), bytes));
        Outline loaded = Outline.of(file.syntaxErrors().isEmpty() || outline().isEmpty() ? file : outline.file());
        renamedOutside = outline().isEmpty()
                ? Map.of()
                : Renames.between(outline.file().unit(), loaded.file().unit());
        outline = loaded;
        savedText = file.source().text();
        encoding = new Encoding(bytes, savedText);
        EAnnotation holder = EcoreFactory.eINSTANCE.createEAnnotation();
        holder.setSource(TEXT);
        holder.getDetails().put(TEXT, file.source().text());
        holder.getDetails().put(SHOWN, loaded.file().source().text());
        getContents().addAll(List.of(loaded.root(), holder));
    }

    /** Writes only if a tool changed the text, and opens the file only once all of its new content is at hand. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        if (hasUnsavedText()) {
            content();
            super.save(options);
            savedText = detail(TEXT);
        }
    }

    @Override
    protected void doSave(OutputStream output, Map<?, ?> options) throws IOException {
        output.write(content());
    }

    @Override
    protected void doUnload() {
        // The keys are needed for the proxies, which are made after the contents are gone.
        outline();
        super.doUnload();
        encoding = null;
    }

    private byte[] content() throws IOException {
        if (holder() == null) {
            throw new IOException(path() + " is not loaded.");
        }
        return encoding.encode(detail(TEXT));
    }

    /** Undo and redo bring back an earlier text and its outline, so the pairing is then made anew. */
    private Outline outline() {
        if (outline == null) {
            outline = Outline.NONE;
        }
        if (holder() != null && !outline.isOf(detail(SHOWN), getContents().get(0))) {
            outline = Outline.pair(getContents().get(0), SourceFile.parse(new SourceText(path(), detail(SHOWN))));
        }
        return outline;
    }

    private String detail(String name) {
        return holder().getDetails().get(name);
    }

    private EAnnotation holder() {
        return getContents().size() > 1
                        && getContents().get(1) instanceof EAnnotation holder
                        && holder.getDetails().get(TEXT) != null
                        && holder.getDetails().get(SHOWN) != null
                ? holder
                : null;
    }
}
