package dev.unstuck.edit.label;

import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.model.Named;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.Unit;
import dev.unstuck.model.UnstuckPackage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The names by which diagrams, layouts and operations refer to the elements of a file. A key is a qualified name; a
 * connection is named by its ends, and a repeated name is numbered.
 */
public final class Keys {

    private static final String SEPARATOR = "::";

    private Keys() {}

    /** The key of an element, or null if diagrams do not show elements of its kind. */
    public static String of(EObject element) {
        return index(element).keys.get(element);
    }

    public static Optional<EObject> find(EObject root, String key) {
        return Optional.ofNullable(index(root).elements.get(key));
    }

    /** Every element of a file that has a key, by key, in an order that renaming does not change. */
    public static Map<String, EObject> all(EObject root) {
        return Collections.unmodifiableMap(index(root).elements);
    }

    /** Whether an earlier sibling has the same name, so that no reference means this element. */
    public static boolean isRepeat(Named element) {
        return !of(element).endsWith(element.getName());
    }

    /** The key of a container's member. */
    public static String member(EObject container, String name) {
        return container instanceof Unit unit ? inPackage(unit, name) : of(container) + SEPARATOR + name;
    }

    /** What stands for the name that a connection lacks. */
    public static String connectionName(String source, String sourceEvent, String target, String targetEvent) {
        return source + "." + sourceEvent + "->" + target + "." + targetEvent;
    }

    /** What a key becomes when its element, or one that contains it, is renamed. */
    public static String follow(String key, Map<String, String> renamed) {
        for (int end = key.length(); end > 0; end = key.lastIndexOf(SEPARATOR, end - 1)) {
            String renamedPrefix = renamed.get(key.substring(0, end));
            if (renamedPrefix != null) {
                return renamedPrefix + key.substring(end);
            }
        }
        return key;
    }

    /** The elements directly inside one that have keys. Nodes come first, so that they keep their plain names. */
    public static List<EObject> children(EObject element) {
        List<EObject> children = new ArrayList<>();
        if (element instanceof Unit unit) {
            children.addAll(unit.getDeclarations());
        }
        if (element instanceof NodeContainer container) {
            children.addAll(container.getNodes());
            children.addAll(container.getTransitions());
        }
        if (element instanceof Composite composite) {
            children.addAll(composite.getParts());
            children.addAll(composite.getConnections());
        }
        if (element instanceof Context context) {
            children.addAll(Declarations.namedIn(context));
        }
        return children;
    }

    private static String inPackage(Unit unit, String name) {
        return unit.getName() == null ? name : unit.getName() + SEPARATOR + name;
    }

    private static Index index(EObject element) {
        EObject root = EcoreUtil.getRootContainer(element);
        synchronized (root) {
            Index index = (Index) EcoreUtil.getAdapter(root.eAdapters(), Index.class);
            if (index == null) {
                index = new Index();
                index.addChildren(root, inPackage((Unit) root, ""));
                root.eAdapters().add(index);
            }
            return index;
        }
    }

    /** The keys of one parsed file, which never changes. */
    private static final class Index extends AdapterImpl {

        private final Map<String, EObject> elements = new LinkedHashMap<>();
        private final Map<EObject, String> keys = new HashMap<>();

        @Override
        public boolean isAdapterForType(Object type) {
            return type == Index.class;
        }

        private void addChildren(EObject parent, String prefix) {
            for (EObject child : children(parent)) {
                String plain = prefix + nameOf(child);
                String key = plain;
                for (int copy = 2; elements.containsKey(key); copy++) {
                    key = plain + "~" + copy;
                }
                elements.put(key, child);
                keys.put(child, key);
                addChildren(child, key + SEPARATOR);
            }
        }

        private static String nameOf(EObject element) {
            if (element instanceof Named named) {
                return named.getName();
            }
            return connectionName(
                    Labels.word(element, UnstuckPackage.Literals.CONNECTION__FROM),
                    Labels.word(element, UnstuckPackage.Literals.CONNECTION__FROM_EVENT),
                    Labels.word(element, UnstuckPackage.Literals.CONNECTION__TO),
                    Labels.word(element, UnstuckPackage.Literals.CONNECTION__TO_EVENT));
        }
    }
}
