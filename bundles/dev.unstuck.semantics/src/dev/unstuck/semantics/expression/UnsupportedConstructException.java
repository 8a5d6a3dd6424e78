package dev.unstuck.semantics.expression;

import org.eclipse.emf.ecore.EObject;

/** The model uses something that has no meaning here. The message names it, as a noun phrase. */
public final class UnsupportedConstructException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient EObject element;

    public UnsupportedConstructException(String name, EObject element) {
        super(name);
        this.element = element;
    }

    public EObject element() {
        return element;
    }
}
