package dev.unstuck.language.rules;

import dev.unstuck.language.syntax.ParsedText;
import dev.unstuck.language.syntax.Report;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.model.Import;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Named;
import dev.unstuck.model.NamedType;
import dev.unstuck.model.TypeDeclaration;
import dev.unstuck.model.Variable;
import dev.unstuck.model.VariableGroup;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** No type contains itself, no initial value needs itself, and imports in a circle are pointed out. */
final class CycleRules {

    private CycleRules() {}

    static void check(List<ParsedText> files, Report report) {
        Map<Named, Set<Named>> needs = new LinkedHashMap<>();
        files.forEach(file -> file.links().forEach(link -> note(link.owner(), needs)));
        for (List<Named> cycle : Cycles.in(needs)) {
            Named first = cycle.get(0);
            String way = Cycles.show(cycle.stream().map(Named::getName).toList());
            if (first instanceof Variable) {
                report.error(
                        first,
                        Rule.CYCLIC_INITIALISER,
                        "The initial value of '" + first.getName() + "' depends on itself: " + way + ".");
            } else {
                report.error(
                        first, Rule.CYCLIC_TYPE, "The type '" + first.getName() + "' contains itself: " + way + ".");
            }
        }
        imports(files, report);
    }

    private static void note(EObject user, Map<Named, Set<Named>> needs) {
        if (user instanceof NamedType type && type.getDeclaration() != null) {
            TypeDeclaration holder = EcoreUtil2.getContainerOfType(type, TypeDeclaration.class);
            if (holder != null) {
                needs.computeIfAbsent(holder, key -> new LinkedHashSet<>()).add(type.getDeclaration());
            }
        } else if (user instanceof NameExpression name
                && name.getTarget() instanceof Variable needed
                && needed.getInitial() != null) {
            EObject holder = name;
            while (holder != null && !(holder.eContainer() instanceof VariableGroup)) {
                holder = holder.eContainer();
            }
            if (holder instanceof Variable variable) {
                needs.computeIfAbsent(variable, key -> new LinkedHashSet<>()).add(needed);
            }
        }
    }

    private static void imports(List<ParsedText> files, Report report) {
        Map<String, Map<String, Import>> lines = new LinkedHashMap<>();
        for (ParsedText file : files) {
            String name = file.unit().getName();
            for (Import line : file.unit().getImports()) {
                String path = line.getPath();
                String imported = line.isWildcard() ? path : path.substring(0, Math.max(0, path.lastIndexOf("::")));
                if (name != null && !name.equals(imported)) {
                    lines.computeIfAbsent(name, key -> new LinkedHashMap<>()).putIfAbsent(imported, line);
                }
            }
        }
        Map<String, Set<String>> edges = new LinkedHashMap<>();
        lines.forEach((name, imported) -> edges.put(name, imported.keySet()));
        for (List<String> cycle : Cycles.in(edges)) {
            report.warning(
                    lines.get(cycle.get(0)).get(cycle.get(1)),
                    Rule.CYCLIC_IMPORT,
                    "These packages import one another: " + Cycles.show(cycle) + ".");
        }
    }
}
