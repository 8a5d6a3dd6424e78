package dev.unstuck.language.project;

import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.model.Controller;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Named;
import dev.unstuck.model.Operation;
import java.util.Locale;
import java.util.Optional;

/** Something that gets a verdict of its own. The name is qualified. */
public record Component(Context element, String name, Kind kind, String path) {

    /** The kinds of component. */
    public enum Kind {
        MACHINE,
        OPERATION,
        CONTROLLER,
        MODULE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Empty for what is not a component, such as an operation without a body. */
    static Optional<Component> of(Named declaration, String path) {
        Kind kind = null;
        if (declaration instanceof Machine) {
            kind = Kind.MACHINE;
        } else if (declaration instanceof Operation operation
                && !operation.getNodes().isEmpty()) {
            kind = Kind.OPERATION;
        } else if (declaration instanceof Composite) {
            kind = declaration instanceof Controller ? Kind.CONTROLLER : Kind.MODULE;
        }
        return Optional.ofNullable(kind)
                .map(known -> new Component((Context) declaration, Names.qualified(declaration), known, path));
    }
}
