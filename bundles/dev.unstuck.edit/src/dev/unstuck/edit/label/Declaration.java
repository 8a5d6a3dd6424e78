package dev.unstuck.edit.label;

import dev.unstuck.edit.text.Phrase;
import dev.unstuck.model.Named;
import java.util.Optional;

/**
 * A line of the declarations that a diagram lists.
 *
 * @param element what it declares, or empty if it names an interface or an import
 * @param phrase its text, without a keyword that it shares with others
 */
public record Declaration(String key, String label, Optional<Named> element, Phrase phrase) {}
