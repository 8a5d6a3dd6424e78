package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Labels;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.language.editor.Identifiers;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Named;
import dev.unstuck.model.Part;
import dev.unstuck.model.UnstuckPackage;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Adds the references and connections of a controller or a module, and changes its connections. */
final class PartEdits {

    private static final Pattern LABEL = Pattern.compile("(\\S+?)\\s*->\\s*(\\S+)(\\s+async)?(\\s+mult)?");

    private PartEdits() {}

    static void addReference(Draft draft, Composite composite, String qualifiedName) {
        Named component = draft.project()
                .find(qualifiedName)
                .orElseThrow(() -> new Refused("The project has no " + qualifiedName + "."));
        String keyword = Choices.keyword(composite, component)
                .orElseThrow(() -> new Refused(composite.getName() + " cannot refer to " + component.getName() + "."));
        String simple = component.getName();
        String lower = simple.substring(0, 1).toLowerCase(Locale.ROOT) + simple.substring(1);
        FreshNames names = new FreshNames(composite);
        String name =
                Identifiers.problem(draft.notation(), lower).isEmpty() ? names.like(lower) : names.numbered(lower, 1);
        boolean visible = Keys.member(draft.unit(), simple).equals(qualifiedName);
        new Braces(draft, composite)
                .add(
                        composite.getParts(),
                        List.of(keyword + " " + name + " = " + (visible ? simple : qualifiedName)),
                        composite.getConnections(),
                        List.of());
        draft.created(composite, name);
    }

    static void connect(Draft draft, Part source, String sourceEvent, Part target, String targetEvent) {
        Composite composite = around(source, target);
        requireEvent(draft, source, sourceEvent);
        requireEvent(draft, target, targetEvent);
        String name = Keys.connectionName(source.getName(), sourceEvent, target.getName(), targetEvent);
        requireNoOther(composite, name, null);
        String line = "connection " + Phrase.spelling(source) + " on " + sourceEvent + " to " + Phrase.spelling(target)
                + " on " + targetEvent;
        new Braces(draft, composite).add(composite.getParts(), List.of(), composite.getConnections(), List.of(line));
        draft.created(composite, name);
    }

    static void rewire(Draft draft, Connection connection, Operation.Rewire ends) {
        Part source = draft.part(ends.source());
        Part target = draft.part(ends.target());
        Refused.unless(around(source, target) == connection.eContainer(), "A connection stays on its own level.");
        requireEvent(draft, source, ends.sourceEvent());
        requireEvent(draft, target, ends.targetEvent());
        requireNoOther(
                connection.eContainer(),
                Keys.connectionName(source.getName(), ends.sourceEvent(), target.getName(), ends.targetEvent()),
                connection);
        draft.patch().replace(Phrase.of(connection, UnstuckPackage.Literals.CONNECTION__FROM), Phrase.spelling(source));
        draft.patch()
                .replace(Phrase.of(connection, UnstuckPackage.Literals.CONNECTION__FROM_EVENT), ends.sourceEvent());
        draft.patch().replace(Phrase.of(connection, UnstuckPackage.Literals.CONNECTION__TO), Phrase.spelling(target));
        draft.patch().replace(Phrase.of(connection, UnstuckPackage.Literals.CONNECTION__TO_EVENT), ends.targetEvent());
    }

    static void relabel(Draft draft, Connection connection, String label) {
        Matcher parts = LABEL.matcher(label);
        Refused.unless(parts.matches(), "Write event -> event, and then async or mult if you want them.");
        Connection linked = draft.linked(connection, Connection.class);
        setEvent(draft, linked, linked.getFrom(), UnstuckPackage.Literals.CONNECTION__FROM_EVENT, parts.group(1));
        setEvent(draft, linked, linked.getTo(), UnstuckPackage.Literals.CONNECTION__TO_EVENT, parts.group(2));
        boolean async = parts.group(3) != null;
        boolean mult = parts.group(4) != null;
        if (async != connection.isAsync() || mult != connection.isBidirectional()) {
            int end = Phrase.of(connection, UnstuckPackage.Literals.CONNECTION__TO_EVENT)
                    .end();
            Phrase marks = Phrase.of(connection).from(end);
            draft.patch().insert(end, (async ? " (_async)" : "") + (mult ? " [mult]" : ""));
            if (!marks.isEmpty()) {
                draft.patch().erase(marks);
            }
        }
    }

    private static void setEvent(Draft draft, Connection connection, Part part, EReference end, String event) {
        if (!event.equals(Labels.word(connection, end))) {
            Refused.unless(part != null, "An end of this connection is not declared.");
            requireEvent(draft, part, event);
            draft.patch().replace(Phrase.of(connection, end), event);
        }
    }

    private static void requireNoOther(EObject composite, String name, Connection allowed) {
        Refused.unless(
                Keys.find(composite, Keys.member(composite, name)).orElse(allowed) == allowed,
                "These events are already connected.");
    }

    private static void requireEvent(Draft draft, Part part, String event) {
        Refused.unless(
                Choices.events(draft.linked(part, Part.class)).contains(event),
                part.getName() + " has no event " + event + ".");
    }

    /** The controller or module whose diagram shows both ends. */
    private static Composite around(Part source, Part target) {
        Refused.unless(source != target, "A connection joins two different parts.");
        EObject level = source.eContainer() == target
                ? target
                : target.eContainer() == source
                        ? source
                        : source.eContainer() == target.eContainer() ? source.eContainer() : null;
        Refused.unless(level instanceof Composite, "A connection joins parts of one controller or module.");
        return (Composite) level;
    }
}
