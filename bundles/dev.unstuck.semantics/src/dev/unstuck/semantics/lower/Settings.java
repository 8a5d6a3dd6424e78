package dev.unstuck.semantics.lower;

import dev.unstuck.language.scope.Members;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Binding;
import dev.unstuck.model.Context;
import dev.unstuck.model.Interface;
import dev.unstuck.model.Named;
import dev.unstuck.model.Operation;
import dev.unstuck.model.Part;
import dev.unstuck.model.Variable;
import dev.unstuck.model.VariableKind;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the cell that each setting means: that of the owner from whom the named part gets the constant. */
final class Settings {

    private final Map<Cell, Setting> byCell = new HashMap<>();
    private final Set<Setting> matched = new LinkedHashSet<>();

    /** A constant of an instance, or of the environment. */
    private record Cell(Optional<Instance> owner, String name) {}

    Settings(Instance root, List<Setting> settings) {
        for (Setting setting : settings) {
            if (setting instanceof Setting.Bound bound) {
                Binding binding = bound.binding();
                apply(root, ownersOf(binding, root), binding.getConstant().getName(), setting);
            } else if (setting instanceof Setting.Typed typed) {
                List<String> names = List.of(typed.name().split("::", -1));
                List<String> owner = names.subList(0, names.size() - 1);
                apply(root, instance -> instance.isEndOfNames(owner), names.get(owner.size()), setting);
            }
        }
    }

    Optional<Setting> of(Optional<Instance> owner, Variable constant) {
        return Optional.ofNullable(byCell.get(new Cell(owner, constant.getName())));
    }

    /** The settings that name something in this component. */
    Set<Setting> matched() {
        return matched;
    }

    /** An owner may also be an interface, or lie around the checked component and supply what that requires. */
    private static Predicate<Instance> ownersOf(Binding binding, Instance root) {
        if (binding.getOwner() == null) {
            return Instance::isRoot;
        }
        List<Named> path = binding.getOwner().getElements();
        if (root.andDescendants().anyMatch(instance -> instance.isEndOf(path))) {
            return instance -> instance.isEndOf(path);
        }
        Variable constant = binding.getConstant();
        Context owner = Members.definition((Part) path.get(path.size() - 1));
        if (owner instanceof Interface) {
            return instance -> instance.members().variable(constant.getName()).equals(Optional.of(constant));
        }
        boolean supplies = !(owner instanceof Behaviour) || root.definition() instanceof Operation;
        return instance -> supplies && instance.isRoot() && !owns(root.provider(), constant.getName());
    }

    private void apply(Instance root, Predicate<Instance> named, String name, Setting setting) {
        root.andDescendants().filter(named).forEach(instance -> {
            Instance start = instance.provider();
            if (start.members()
                    .variable(name)
                    .filter(found -> isSettable(start, found))
                    .isPresent()) {
                matched.add(setting);
                assign(start, name, setting);
            }
        });
    }

    private static boolean isSettable(Instance instance, Variable variable) {
        return variable.getKind() == VariableKind.CONSTANT
                || variable.getKind() == VariableKind.PARAMETER && instance.isRoot();
    }

    private void assign(Instance start, String name, Setting setting) {
        if (start.definition() instanceof Operation && !owns(start, name)) {
            // Any of its callers may be the owner.
            start.parent().stream()
                    .flatMap(controller -> controller.children().stream())
                    .filter(sibling -> owns(sibling, name))
                    .forEach(caller -> byCell.put(new Cell(Optional.of(caller), name), setting));
        }
        Optional<Instance> owner = Optional.of(start);
        while (owner.isPresent() && !owns(owner.get(), name)) {
            owner = owner.get().supplier();
        }
        byCell.put(new Cell(owner, name), setting);
    }

    private static boolean owns(Instance instance, String name) {
        return instance.members()
                .variable(name)
                .filter(variable -> !instance.members().isRequired(variable))
                .isPresent();
    }
}
