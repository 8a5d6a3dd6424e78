package dev.unstuck.language.scope;

import dev.unstuck.language.syntax.ParsedText;
import dev.unstuck.model.AbstractType;
import dev.unstuck.model.FunctionDeclaration;
import dev.unstuck.model.Named;
import dev.unstuck.model.Notation;
import dev.unstuck.model.Unit;
import dev.unstuck.model.UnstuckFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The built-in packages: the core types and the four toolkits. */
public final class Toolkits {
    static final String CORE = "core";
    static final List<String> CORE_TYPES = List.of("nat", "int", "real", "boolean", "string");
    static final List<String> PACKAGES =
            List.of("set_toolkit", "sequence_toolkit", "relation_toolkit", "function_toolkit");

    private Toolkits() {}

    /** Whether this is a core type or a toolkit function, ours or a project's own copy of it. */
    public static boolean isBuiltIn(Named element) {
        if (element instanceof AbstractType) {
            return CORE_TYPES.contains(element.getName());
        }
        return element instanceof FunctionDeclaration function
                && function.eContainer() instanceof Unit unit
                && isToolkit(unit.getName())
                && Signatures.ALL.contains(signature(unit, function));
    }

    static boolean isToolkit(String packageName) {
        return packageName != null && PACKAGES.contains(packageName);
    }

    /** The text of a toolkit's signatures. */
    public static String text(String toolkit) {
        try (InputStream in = Toolkits.class.getResourceAsStream("toolkits/" + toolkit + ".rct")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Built without a parser, since every project needs it. */
    static Unit core() {
        Unit core = UnstuckFactory.eINSTANCE.createUnit();
        core.setName(CORE);
        for (String name : CORE_TYPES) {
            AbstractType type = UnstuckFactory.eINSTANCE.createAbstractType();
            type.setName(name);
            core.getDeclarations().add(type);
        }
        return core;
    }

    private static String signature(Unit unit, FunctionDeclaration function) {
        return unit.getName() + "::" + function.getName() + "/"
                + function.getParameters().size();
    }

    /** Read only when a project has a package with a toolkit's name. */
    private static final class Signatures {
        static final Set<String> ALL = PACKAGES.stream()
                .map(name -> ParsedText.parse(Notation.RCT, text(name)).unit())
                .flatMap(unit ->
                        unit.getDeclarations().stream().map(each -> signature(unit, (FunctionDeclaration) each)))
                .collect(Collectors.toUnmodifiableSet());
    }
}
