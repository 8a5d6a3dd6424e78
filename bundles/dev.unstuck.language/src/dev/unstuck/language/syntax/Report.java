package dev.unstuck.language.syntax;

import org.eclipse.emf.ecore.EObject;

/** Where the checks send what they find. */
public interface Report {

    /** An error in an element, which withholds the verdicts of whatever depends on that element. */
    void error(EObject element, Span place, Rule rule, String message);

    void warning(EObject element, Span place, Rule rule, String message);

    /** An error shown on the element's name, or on all of it if it has none. */
    default void error(EObject element, Rule rule, String message) {
        error(element, Span.ofName(element), rule, message);
    }

    default void warning(EObject element, Rule rule, String message) {
        warning(element, Span.ofName(element), rule, message);
    }
}
