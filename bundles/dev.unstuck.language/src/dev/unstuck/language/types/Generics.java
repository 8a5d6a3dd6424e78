package dev.unstuck.language.types;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The types that one call gives to its function's type parameters. */
final class Generics {
    private final Map<String, Type> bindings = new HashMap<>();

    /** Learns from a declared type and the actual one in its place. A mismatch shows when the arguments are checked. */
    void match(Type declared, Type actual) {
        if (declared instanceof Type.Generic generic) {
            bindings.merge(generic.name(), actual, (known, next) -> Shapes.join(known, next)
                    .orElse(known));
            return;
        }
        List<Type> parts = Shapes.parts(declared);
        Shapes.aligned(actual, declared).ifPresent(actuals -> {
            for (int i = 0; i < parts.size(); i++) {
                match(parts.get(i), actuals.get(i));
            }
        });
    }

    /** Fixes the parameters that the arguments left open, from the type that the result must have. */
    void complete(Type declared, Type wanted) {
        Generics outer = new Generics();
        outer.match(declared, wanted);
        outer.bindings.forEach((name, type) -> bindings.merge(name, type, Shapes::fill));
    }

    Type apply(Type type) {
        if (type instanceof Type.Generic generic) {
            return bindings.getOrDefault(generic.name(), Type.Basic.ANY);
        }
        return Shapes.rebuild(type, Shapes.parts(type).stream().map(this::apply).toList());
    }
}
