package dev.unstuck.sirius.services;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.model.UnstuckPackage;
import dev.unstuck.sirius.resource.ModelResource;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Finds what the objects that Sirius passes to a service stand for. */
final class Elements {

    private Elements() {}

    /** The model element that a Sirius view shows; a model element itself is returned as it is. */
    static EObject behind(EObject viewOrElement) {
        EStructuralFeature target = viewOrElement.eClass().getEStructuralFeature("target");
        boolean view = target != null && viewOrElement.eClass().getEPackage() != UnstuckPackage.eINSTANCE;
        return view ? (EObject) viewOrElement.eGet(target) : viewOrElement;
    }

    static Optional<EObject> parsed(EObject element) {
        return ModelResource.of(element).flatMap(model -> model.parsed(element));
    }

    /** The key of an element; it is empty for a deleted one, which every operation refuses. */
    static String key(EObject element) {
        return parsed(element).map(Keys::of).orElse("");
    }
}
