package dev.unstuck.edit.change;

import dev.unstuck.language.editor.TextEdit;
import java.util.List;
import java.util.Map;

/** The answer to an operation: the edits that carry it out, or why there are none. */
public sealed interface Outcome {

    /**
     * An operation as text edits.
     *
     * @param edits for each changed file's path, its edits: sorted, disjoint, with offsets into the old text
     * @param created the keys of the new elements
     * @param renamed the new key for each old one that changes; what such an element contains follows it
     * @param copies for a paste, the key of each copy by the simple name of its original
     */
    record Change(
            Map<String, List<TextEdit>> edits,
            List<String> created,
            Map<String, String> renamed,
            Map<String, String> copies)
            implements Outcome {}

    /** An operation that was not carried out, with a sentence for the user. */
    record Refusal(String reason) implements Outcome {}
}
