package dev.unstuck.sirius.resource;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Labels;
import dev.unstuck.edit.label.Roles;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Context;
import dev.unstuck.model.Named;
import dev.unstuck.model.Node;
import dev.unstuck.model.Part;
import dev.unstuck.model.Transition;
import dev.unstuck.model.UnstuckFactory;
import dev.unstuck.model.UnstuckPackage;
import dev.unstuck.model.VariableGroup;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The elements that Sirius holds, each paired with the parsed element that it stands for. They have names, kinds and
 * the ends of edges; labels are read from the parsed side. Nothing in them refers to another file.
 */
final class Outline {

    static final Outline NONE = new Outline(null, null);

    private final EObject root;
    private final SourceFile file;
    private final Map<EObject, EObject> parsedOf = new HashMap<>();
    private final Map<String, EObject> byKey = new HashMap<>();

    private Outline(EObject root, SourceFile file) {
        this.root = root;
        this.file = file;
    }

    static Outline of(SourceFile file) {
        return new Outline(UnstuckFactory.eINSTANCE.createUnit(), null).update(file, Map.of());
    }

    /** Pairs elements that are already in the shape of a file with that file's elements. */
    static Outline pair(EObject root, SourceFile file) {
        Outline outline = new Outline(root, file);
        outline.pairChildren(root, file.unit());
        return outline;
    }

    EObject root() {
        return root;
    }

    SourceFile file() {
        return file;
    }

    boolean isEmpty() {
        return file == null;
    }

    boolean isOf(String text, EObject otherRoot) {
        return root == otherRoot && file.source().text().equals(text);
    }

    Optional<EObject> parsed(EObject element) {
        return Optional.ofNullable(parsedOf.get(element));
    }

    Optional<EObject> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    boolean describes(EObject otherRoot) {
        return EcoreUtil.equals(otherRoot, of(file).root);
    }

    /** Brings the elements into the shape of another text, with as few changes as it takes. */
    Outline update(SourceFile next, Map<String, String> renamed) {
        Map<String, EObject> kept = new HashMap<>();
        byKey.forEach((key, element) -> kept.put(Keys.follow(key, renamed), element));
        shape(root, next.unit(), kept);
        return pair(root, next);
    }

    private void pairChildren(EObject element, EObject parsed) {
        List<EObject> children = Keys.children(element);
        List<EObject> parsedChildren = Keys.children(parsed);
        for (int i = 0; i < Math.min(children.size(), parsedChildren.size()); i++) {
            parsedOf.put(children.get(i), parsedChildren.get(i));
            byKey.put(Keys.of(parsedChildren.get(i)), children.get(i));
            pairChildren(children.get(i), parsedChildren.get(i));
        }
    }

    private static void shape(EObject element, EObject parsed, Map<String, EObject> kept) {
        parsed.eClass().getEAllAttributes().forEach(attribute -> set(element, attribute, parsed.eGet(attribute)));
        Map<EObject, EObject> children = new LinkedHashMap<>();
        for (EObject child : Keys.children(parsed)) {
            EObject old = kept.get(Keys.of(child));
            children.put(child, old != null && old.eClass() == child.eClass() ? old : EcoreUtil.create(child.eClass()));
        }
        for (EReference list : parsed.eClass().getEAllContainments()) {
            if (list == UnstuckPackage.Literals.CONTEXT__GROUPS) {
                fill(variablesOf((Context) element), UnstuckPackage.Literals.VARIABLE_GROUP__VARIABLES, children);
            } else if (list.isMany()) {
                fill(element, list, children);
            }
        }
        children.forEach((child, shown) -> shape(shown, child, kept));
        join(element, children);
    }

    /** Diagrams do not show which variables share a keyword, so one group holds them all. */
    private static VariableGroup variablesOf(Context context) {
        if (context.getGroups().isEmpty()) {
            context.getGroups().add(UnstuckFactory.eINSTANCE.createVariableGroup());
        }
        return context.getGroups().get(0);
    }

    @SuppressWarnings("unchecked")
    private static void fill(EObject owner, EReference list, Map<EObject, EObject> children) {
        List<EObject> wanted = children.keySet().stream()
                .filter(child -> child.eContainmentFeature() == list)
                .map(children::get)
                .toList();
        EList<EObject> present = (EList<EObject>) owner.eGet(list);
        if (!present.equals(wanted)) {
            ECollections.setEList(present, wanted);
        }
    }

    private static void join(EObject container, Map<EObject, EObject> children) {
        Map<String, EObject> vertices = new HashMap<>();
        children.values().stream()
                .filter(child -> child instanceof Node || child instanceof Part)
                .forEach(vertex -> vertices.putIfAbsent(((Named) vertex).getName(), vertex));
        if (container instanceof Composite composite) {
            vertices.putIfAbsent(composite.getName(), composite);
        }
        children.forEach((parsed, edge) -> {
            if (edge instanceof Transition || edge instanceof Connection) {
                Roles.ends(edge).forEach(end -> set(edge, end, vertices.get(Labels.word(parsed, end))));
            }
        });
    }

    private static void set(EObject element, EStructuralFeature feature, Object value) {
        if (!Objects.equals(element.eGet(feature), value)) {
            element.eSet(feature, value);
        }
    }
}
