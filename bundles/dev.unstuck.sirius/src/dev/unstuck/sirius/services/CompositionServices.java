package dev.unstuck.sirius.services;

import dev.unstuck.builder.ModelFiles;
import dev.unstuck.edit.change.Choices;
import dev.unstuck.edit.change.Operation;
import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Labels;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.scope.Members;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Part;
import dev.unstuck.model.UnstuckPackage;
import dev.unstuck.sirius.resource.ModelResource;
import dev.unstuck.sirius.workbench.WorkbenchHost;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** The tools that only the diagram of a controller or a module has. */
public final class CompositionServices {

    private final Host host;
    private final Editing editing;

    public CompositionServices() {
        this(new WorkbenchHost());
    }

    public CompositionServices(Host host) {
        this.host = host;
        editing = new Editing(host);
    }

    public EObject addReference(Composite composite) {
        editing.project(composite)
                .flatMap(project -> host.choose("The component to refer to:", Choices.components(project, composite)))
                .ifPresent(component ->
                        editing.apply(composite, new Operation.AddReference(Elements.key(composite), component)));
        return composite;
    }

    public EObject addConnection(Part source, Part target) {
        chooseEvent(source).ifPresent(sent -> chooseEvent(target)
                .ifPresent(received -> editing.apply(
                        source,
                        new Operation.AddConnection(Elements.key(source), sent, Elements.key(target), received))));
        return source;
    }

    public EObject rewireSource(Connection connection, Part source) {
        chooseEvent(source)
                .ifPresent(event -> editing.apply(
                        connection,
                        new Operation.Rewire(
                                Elements.key(connection),
                                Elements.key(source),
                                event,
                                Elements.key(connection.getTo()),
                                event(connection, UnstuckPackage.Literals.CONNECTION__TO_EVENT))));
        return connection;
    }

    public EObject rewireTarget(Connection connection, Part target) {
        chooseEvent(target)
                .ifPresent(event -> editing.apply(
                        connection,
                        new Operation.Rewire(
                                Elements.key(connection),
                                Elements.key(connection.getFrom()),
                                event(connection, UnstuckPackage.Literals.CONNECTION__FROM_EVENT),
                                Elements.key(target),
                                event)));
        return connection;
    }

    /** Opens the diagram of what a part is or refers to. */
    public EObject open(Part part) {
        linked(part)
                .map(Members::definition)
                .filter(definition -> definition instanceof Behaviour || definition instanceof Composite)
                .ifPresent(definition ->
                        host.open(ModelFiles.fileAt(SourceFile.of(definition).path()), Keys.of(definition)));
        return part;
    }

    private Optional<String> chooseEvent(Part part) {
        return linked(part)
                .flatMap(found -> host.choose("The event of " + part.getName() + ":", Choices.events(found)));
    }

    private static String event(Connection connection, EReference end) {
        return Elements.parsed(connection)
                .map(parsed -> Labels.word(parsed, end))
                .orElse("");
    }

    private Optional<Part> linked(Part part) {
        return ModelResource.of(part)
                .flatMap(model -> editing.project(part).flatMap(project -> project.unit(model.path())))
                .flatMap(unit -> Keys.find(unit, Elements.key(part)))
                .filter(Part.class::isInstance)
                .map(Part.class::cast);
    }
}
