package dev.unstuck.edit.change;

import dev.unstuck.language.project.Names;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.scope.Members;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.model.Controller;
import dev.unstuck.model.Event;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Named;
import dev.unstuck.model.Part;
import dev.unstuck.model.Platform;
import java.util.List;
import java.util.Optional;

/** What a diagram can offer when a user adds a reference or a connection. It needs a linked project. */
public final class Choices {

    private Choices() {}

    /** The qualified names of the definitions that a controller or a module can refer to. */
    public static List<String> components(Project project, Composite composite) {
        return project.files().stream()
                .flatMap(file -> file.unit().getDeclarations().stream())
                .filter(declaration -> keyword(composite, declaration).isPresent())
                .map(Names::qualified)
                .sorted()
                .toList();
    }

    /** The names of the events that a connection can use at a part. */
    public static List<String> events(Part part) {
        Context definition = Members.definition(part);
        return definition == null
                ? List.of()
                : Members.of(definition).events().stream().map(Event::getName).toList();
    }

    static Optional<String> keyword(Composite composite, Named component) {
        if (component instanceof Machine) {
            return Optional.of("sref");
        }
        if (composite instanceof Controller) {
            return Optional.ofNullable(component instanceof Behaviour ? "opref" : null);
        }
        return Optional.ofNullable(
                component instanceof Controller ? "cref" : component instanceof Platform ? "rref" : null);
    }
}
