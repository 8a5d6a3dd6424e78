package dev.unstuck.language.editor;

import dev.unstuck.language.project.Component;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.scope.Members;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.model.Event;
import dev.unstuck.model.Named;
import dev.unstuck.model.Operation;
import dev.unstuck.model.Platform;
import dev.unstuck.model.Signature;
import dev.unstuck.model.UnstuckPackage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Declarations that are one thing because they meet by name, as a required variable and its owner's, or a signature
 * and its operation. Renaming only one of them would change what the model means.
 */
final class Namesakes {
    private final String name;
    private final List<Set<Named>> groups = new ArrayList<>();

    private Namesakes(String name) {
        this.name = name;
    }

    /** The declaration and all that go with it. */
    static Set<Named> of(Project project, Named declaration) {
        Namesakes namesakes = new Namesakes(declaration.getName());
        for (Component component : project.components()) {
            namesakes.visit(component.element());
        }
        Set<Named> found = new LinkedHashSet<>(List.of(declaration));
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Set<Named> group : namesakes.groups) {
                grew |= !Collections.disjoint(group, found) && found.addAll(group);
            }
        }
        return found;
    }

    private void visit(Context context) {
        Members.of(context).clashes().stream()
                .filter(clash -> clash.kept().getName().equals(name))
                .forEach(clash -> meet(Stream.of(clash.kept(), clash.hidden())));
        if (context instanceof Composite composite) {
            List<Context> parts = parts(composite).toList();
            Stream<Context> providers =
                    Stream.concat(Stream.of(composite), parts.stream().filter(Platform.class::isInstance));
            meet(Stream.concat(
                    providers.flatMap(this::members).filter(member -> !(member instanceof Event)),
                    parts.stream().flatMap(this::needs)));
            for (Context part : parts) {
                if (part instanceof Operation operation) {
                    shareWithCallers(operation, parts);
                }
            }
        }
    }

    private void shareWithCallers(Operation operation, List<Context> parts) {
        List<Named> shared = Stream.concat(required(operation), Members.of(operation).event(name).stream())
                .toList();
        for (Context caller : parts) {
            if (!shared.isEmpty()
                    && Members.of(caller).operation(operation.getName()).isPresent()) {
                meet(Stream.concat(shared.stream(), members(caller).filter(member -> shared.stream()
                        .anyMatch(each -> each.eClass() == member.eClass()))));
            }
        }
    }

    /** What a part asks of its surroundings under this name, or offers them as an operation. */
    private Stream<Named> needs(Context part) {
        if (part instanceof Operation operation && operation.getName().equals(name)) {
            return Stream.of(operation);
        } else if (part instanceof Composite inner && members(inner).findAny().isEmpty()) {
            return parts(inner).flatMap(this::needs);
        }
        return required(part);
    }

    private Stream<Named> required(Context context) {
        Members members = Members.of(context);
        return Stream.of(members.required(), members.requiredOperations(), members.requiredClocks())
                .<Named>flatMap(List::stream)
                .filter(member -> member.getName().equals(name));
    }

    private Stream<Named> members(Context context) {
        return Members.of(context).all().stream()
                .filter(member -> member.getName().equals(name));
    }

    private static Stream<Context> parts(Composite composite) {
        return composite.getParts().stream()
                .map(Members::definition)
                .filter(Objects::nonNull)
                .distinct();
    }

    /** Variables meet variables, operations meet operations, and so on. */
    private void meet(Stream<Named> declarations) {
        groups.addAll(declarations
                .collect(Collectors.groupingBy(
                        each -> each instanceof Signature ? UnstuckPackage.Literals.SIGNATURE : each.eClass(),
                        Collectors.toSet()))
                .values());
    }
}
