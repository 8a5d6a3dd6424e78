package dev.unstuck.sirius.resource;

import dev.unstuck.language.project.SourceFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;

/** Writes a file's text back as it was found: in its character set, and with its byte order mark if it had one. */
final class Encoding {

    private static final String MARK = "\uFEFF";

    private final byte[] original;
    private final String originalText;
    private final Charset charset;
    private final String mark;

    Encoding(byte[] original, String originalText) {
        this.original = original.clone();
        this.originalText = originalText;
        charset = SourceFiles.charsetOf(original);
        mark = new String(original, charset).startsWith(MARK) ? MARK : "";
    }

    /** Also false if decoding lost something, since saving any other text would then lose it for good. */
    boolean canEncode(String text) {
        return charset.newEncoder().canEncode(text) && Arrays.equals(original, (mark + originalText).getBytes(charset));
    }

    byte[] encode(String text) throws IOException {
        if (text.equals(originalText)) {
            return original.clone();
        }
        if (!canEncode(text)) {
            throw new IOException("The text cannot be written in " + charset + ".");
        }
        return (mark + text).getBytes(charset);
    }
}
