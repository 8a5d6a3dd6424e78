package dev.unstuck.language.editor;

import dev.unstuck.language.project.Names;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.language.types.Shapes;
import dev.unstuck.model.Enumeration;
import dev.unstuck.model.Expression;
import dev.unstuck.model.Literal;
import dev.unstuck.model.Named;
import dev.unstuck.model.RecordType;
import dev.unstuck.model.Variable;
import dev.unstuck.model.VariableGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Plain text about the name or expression under the pointer: its declaration and type, and the comment above that. */
public record Hover(SourceRange range, String text) {

    public static Optional<Hover> at(Project project, String path, int offset) {
        return project.file(path).flatMap(file -> Mention.at(file, offset)
                .map(mention -> new Hover(file.range(mention.span()), describe(project, mention.target())))
                .or(() -> Mention.elementAt(file, offset)
                        .filter(Expression.class::isInstance)
                        .filter(expression -> !Shapes.isBroken(project.typeOf(expression)))
                        .map(expression -> new Hover(
                                SourceRange.of(expression), "expression of type " + project.typeOf(expression)))));
    }

    private static String describe(Project project, Named target) {
        List<String> lines = new ArrayList<>();
        boolean inferred =
                target instanceof Literal || target instanceof Variable variable && variable.getType() == null;
        lines.add(Summary.heading(target) + (inferred ? " : " + project.typeOf(target) : ""));
        Named holder = EcoreUtil2.getContainerOfType(target.eContainer(), Named.class);
        if (target instanceof Enumeration enumeration) {
            lines.add(enumeration.getLiterals().stream()
                    .map(Named::getName)
                    .collect(Collectors.joining(" ", "{ ", " }")));
        } else if (target instanceof RecordType type) {
            type.getFields().forEach(field -> lines.add("  " + field.getName() + " : " + Summary.detail(field)));
        }
        if (holder.getName() != null && !(target instanceof Literal)) {
            lines.add("in " + Names.qualified(holder));
        }
        if (Mention.isEditable(project, target)) {
            comment(target).ifPresent(lines::add);
        }
        return String.join("\n", lines);
    }

    /** The comments that stand on their own lines, directly above the declaration. */
    private static Optional<String> comment(Named target) {
        EObject declaration = target.eContainer() instanceof VariableGroup group
                        && group.getVariables().get(0) == target
                ? group
                : target;
        String text = SourceFile.of(target).source().text();
        List<String> lines = new ArrayList<>();
        for (ILeafNode leaf : NodeModelUtils.getNode(declaration).getLeafNodes()) {
            if (!leaf.isHidden()) {
                break;
            } else if (leaf.getText().startsWith("/") && Lines.startsLine(text, leaf.getTotalOffset())) {
                leaf.getText()
                        .replaceAll("^//+|^/\\*+|\\*+/$", "")
                        .lines()
                        .map(line -> line.strip().replaceFirst("^\\* ?", ""))
                        .filter(line -> !line.isEmpty())
                        .forEach(lines::add);
            } else if (Lines.breaks(leaf.getText()) > 1) {
                lines.clear();
            }
        }
        return lines.isEmpty() ? Optional.empty() : Optional.of("\n" + String.join("\n", lines));
    }
}
