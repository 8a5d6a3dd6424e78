package dev.unstuck.language.editor;

import java.util.List;

/** Replaces {@code length} characters at {@code offset} with {@code text}. */
public record TextEdit(int offset, int length, String text) {

    /** Applies sorted, disjoint edits whose offsets all refer to {@code original}. */
    public static String apply(String original, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : edits) {
            result.append(original, copied, edit.offset).append(edit.text);
            copied = edit.end();
        }
        return result.append(original, copied, original.length()).toString();
    }

    public int end() {
        return offset + length;
    }
}
