package dev.unstuck.builder.workspace;

import dev.unstuck.language.project.SourceFiles;
import dev.unstuck.language.syntax.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;

/** Makes editors read a source in the encoding that the verifier finds in its bytes. */
public final class EncodingDescriber implements ITextContentDescriber {

    private static final List<byte[]> MARKS =
            List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE);

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(Limits.FILE_SIZE);
            Optional<byte[]> mark = markOf(bytes);
            Charset charset = losslessCharsetOf(bytes);
            if (mark.isPresent()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
            } else if (!new String(bytes, charset).equals(new String(bytes, StandardCharsets.US_ASCII))) {
                description.setProperty(IContentDescription.CHARSET, charset.name());
            }
        }
        return VALID;
    }

    /** Windows-1252 has gaps. Latin-1 has the same length for any bytes, and gives each one back on saving. */
    private static Charset losslessCharsetOf(byte[] bytes) {
        Charset found = SourceFiles.charsetOf(bytes);
        boolean oneByte = found.newEncoder().maxBytesPerChar() == 1;
        return oneByte && !Arrays.equals(bytes, new String(bytes, found).getBytes(found))
                ? StandardCharsets.ISO_8859_1
                : found;
    }

    private static Optional<byte[]> markOf(byte[] bytes) {
        return MARKS.stream()
                .filter(mark -> Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)))
                .findFirst();
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
