package dev.unstuck.semantics.lower;

import dev.unstuck.language.scope.Members;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.model.Named;
import dev.unstuck.model.Operation;
import dev.unstuck.model.Part;
import dev.unstuck.model.Platform;
import dev.unstuck.model.Reference;
import dev.unstuck.semantics.flow.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The checked component or one of its parts, with each reference unfolded into a copy of its own. */
final class Instance {

    private final Instance parent;
    private final Part part;
    private final Context definition;
    private final Members members;
    private final String path;
    private final List<Instance> children = new ArrayList<>();
    private final Map<Part, Instance> childrenByPart = new IdentityHashMap<>();

    private Instance(Instance parent, Part part, Set<String> taken) {
        this.parent = parent;
        this.part = part;
        definition = Members.definition(part);
        members = Members.of(definition);
        String wanted = (parent == null ? "" : parent.prefix()) + part.getName();
        path = taken.contains(wanted) ? wanted + "#" + taken.size() : wanted;
        taken.add(path);
        Limits.checkParts(taken.size());
        if (definition instanceof Composite composite) {
            for (Part inner : composite.getParts()) {
                Instance child = new Instance(this, inner, taken);
                children.add(child);
                childrenByPart.put(inner, child);
            }
        }
    }

    static Instance rootOf(Context component) {
        return new Instance(null, component, new HashSet<>());
    }

    Context definition() {
        return definition;
    }

    Members members() {
        return members;
    }

    /** Unique in the component: its own name for the root, and else the names from below the root down to here. */
    String path() {
        return path;
    }

    /** What the names of its variables start with. */
    String prefix() {
        return isRoot() ? "" : path + "::";
    }

    boolean isRoot() {
        return parent == null;
    }

    Optional<Instance> parent() {
        return Optional.ofNullable(parent);
    }

    List<Instance> children() {
        return children;
    }

    Optional<Instance> child(Part inner) {
        return Optional.ofNullable(childrenByPart.get(inner));
    }

    Stream<Instance> andDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Instance::andDescendants));
    }

    /** The instance whose declarations stand for this one's towards its parts: a module's platform, else itself. */
    Instance provider() {
        return children.stream()
                .filter(child -> child.definition instanceof Platform)
                .findFirst()
                .orElse(this);
    }

    /** The next one out that may own what this instance requires. */
    Optional<Instance> supplier() {
        return definition instanceof Platform ? Optional.empty() : parent().map(Instance::provider);
    }

    /** The operation with a body that runs when this machine calls one of that name. */
    Optional<Instance> operation(String name) {
        return parent().stream()
                .flatMap(controller -> controller.children.stream())
                .filter(sibling -> sibling.definition instanceof Operation operation
                        && operation.getName().equals(name)
                        && !operation.getNodes().isEmpty())
                .findFirst();
    }

    /** Whether a path of parts, which may name definitions or references and start anywhere, ends here. */
    boolean isEndOf(List<? extends Named> parts) {
        if (parts.isEmpty()) {
            return true;
        }
        Named last = parts.get(parts.size() - 1);
        if (isRoot()) {
            return last == definition || last instanceof Reference reference && reference.getTarget() == definition;
        }
        if (last != part && last != definition) {
            return false;
        }
        return last.eContainer() != parent.definition || parent.isEndOf(parts.subList(0, parts.size() - 1));
    }

    /** Likewise for a path of bare names, whose first ones may be packages. */
    boolean isEndOfNames(List<String> names) {
        if (names.isEmpty()) {
            return true;
        }
        String last = names.get(names.size() - 1);
        if (last.equals(part.getName())) {
            return isRoot() || parent.isEndOfNames(names.subList(0, names.size() - 1));
        }
        return last.equals(definition.getName());
    }
}
