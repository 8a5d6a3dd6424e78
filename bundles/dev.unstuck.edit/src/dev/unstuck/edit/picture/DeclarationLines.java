package dev.unstuck.edit.picture;

import dev.unstuck.edit.label.Declaration;
import dev.unstuck.edit.label.Declarations;
import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Labels;
import dev.unstuck.model.Context;
import dev.unstuck.model.Named;
import dev.unstuck.model.Signature;
import dev.unstuck.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The lines of a diagram's card: an operation's parameters, the component's declarations, and more briefly the file's. */
final class DeclarationLines {

    private DeclarationLines() {}

    static List<Line> of(Context component) {
        List<Line> lines = new ArrayList<>();
        if (component instanceof Signature operation) {
            operation.getParameters().forEach(parameter -> {
                String label = "parameter " + Labels.of(parameter);
                lines.add(new Line(
                        Keys.member(component, label),
                        "",
                        label,
                        Typography.line(label),
                        "",
                        Pictures.span(parameter)));
            });
        }
        Declarations.of(component)
                .forEach(declaration -> lines.add(
                        line(declaration, Typography.line(declaration.label()), members(component, declaration))));
        Declarations.ofFile((Unit) EcoreUtil.getRootContainer(component))
                .forEach(declaration -> lines.add(
                        line(declaration, Typography.brief(declaration.label(), Role.MUTED), declaration.label())));
        return lines;
    }

    /** What the interface that a line names declares. */
    private static String members(Context component, Declaration declaration) {
        return Stream.of(component.getUses(), component.getProvides(), component.getRequires())
                .flatMap(List::stream)
                .filter(used -> declaration.element().isEmpty()
                        && declaration.label().matches(".*[ :]" + Pattern.quote(used.getName())))
                .limit(1)
                .flatMap(used -> Declarations.of(used).stream())
                .map(Declaration::label)
                .collect(Collectors.joining("\n"));
    }

    private static Line line(Declaration declaration, Paragraph text, String more) {
        Span span = new Span(
                declaration.phrase().start(),
                declaration.phrase().end() - declaration.phrase().start());
        return new Line(
                declaration.key(),
                declaration.element().map(Named::getName).orElse(""),
                declaration.label(),
                text,
                more,
                span);
    }
}
