package dev.unstuck.language.syntax;

import java.util.Set;

/**
 * An error found in parsing, and what it puts in doubt.
 *
 * @param place where the error is shown
 * @param reach the text whose declarations may be incomplete
 * @param lostNames names that the unread text may have declared
 * @param wholeFile whether the unread text may have changed what the file's names mean
 */
public record Damage(Rule rule, String message, Span place, Span reach, Set<String> lostNames, boolean wholeFile) {}
