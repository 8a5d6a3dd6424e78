package dev.unstuck.edit.change;

import dev.unstuck.edit.label.Keys;
import dev.unstuck.edit.label.Roles;
import dev.unstuck.edit.text.Lines;
import dev.unstuck.edit.text.Phrase;
import dev.unstuck.edit.text.Token;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Initial;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Named;
import dev.unstuck.model.Node;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.Notation;
import dev.unstuck.model.SinceEntry;
import dev.unstuck.model.Transition;
import dev.unstuck.model.UnstuckPackage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Nodes or parts that are moved, copied or deleted together.
 *
 * @param edges the transitions or connections with both ends in the group
 * @param crossing those with one end in it
 */
record Group(List<Named> vertices, List<EObject> edges, List<EObject> crossing) {

    /** The group of the given nodes or parts. Those inside another of them just travel with it. */
    static Group of(Collection<? extends Named> chosen) {
        Set<Named> all = new HashSet<>(chosen);
        List<Named> vertices = all.stream()
                .filter(vertex -> !EcoreUtil.isAncestor(all, vertex.eContainer()))
                .sorted(Comparator.comparingInt(vertex -> SourceRange.of(vertex).offset()))
                .toList();
        Map<EObject, Set<String>> levels = new LinkedHashMap<>();
        vertices.stream().filter(vertex -> !Keys.isRepeat(vertex)).forEach(vertex -> levels.computeIfAbsent(
                        vertex.eContainer(), level -> new HashSet<>())
                .add(vertex.getName()));
        Group group = new Group(vertices, new ArrayList<>(), new ArrayList<>());
        levels.forEach((level, names) -> edgesOf(level).forEach(edge -> {
            long ends = Roles.endNames(edge).stream().filter(names::contains).count();
            if (ends > 0) {
                (ends == 2 ? group.edges : group.crossing).add(edge);
            }
        }));
        return group;
    }

    static List<? extends Named> verticesOf(EObject level) {
        return level instanceof NodeContainer container
                ? container.getNodes()
                : level instanceof Composite composite ? composite.getParts() : List.<Named>of();
    }

    static List<? extends EObject> edgesOf(EObject level) {
        return level instanceof NodeContainer container
                ? container.getTransitions()
                : level instanceof Composite composite ? composite.getConnections() : List.<EObject>of();
    }

    List<EObject> members() {
        return Stream.<EObject>concat(vertices.stream(), edges.stream()).toList();
    }

    /** The text of each of some members, with the names that members are to have. */
    List<List<String>> excerpts(List<? extends EObject> members, Map<Named, String> names) {
        Map<Token, String> respelt = respell(names);
        return members.stream()
                .map(member -> {
                    Lines lines = new Lines(SourceFile.of(member).source().text());
                    return lines.excerpt(lines.withTrailer(Phrase.of(member)), respelt);
                })
                .toList();
    }

    /** Writes the members into a container, and tells under which names. */
    Map<Named, String> writeInto(Draft draft, Named target) {
        Refused.unless(
                vertices.stream().map(EObject::eContainer).distinct().count() == 1, "Choose elements of one level.");
        if (target instanceof NodeContainer container && vertices.stream().anyMatch(Initial.class::isInstance)) {
            NodeEdits.requireNoInitial(container);
        }
        FreshNames fresh = new FreshNames(target);
        List<Named> named = members().stream()
                .filter(Named.class::isInstance)
                .map(Named.class::cast)
                .toList();
        Map<Named, String> names = new LinkedHashMap<>();
        named.forEach(
                member -> names.put(member, fresh.isFree(member.getName()) ? fresh.like(member.getName()) : null));
        names.replaceAll((member, name) -> name == null ? fresh.like(member.getName()) : name);
        if (draft.notation() == Notation.STM) {
            Section.STATES.add(draft, (Machine) target, excerpts(vertices, names));
            Section.FINALS.add(
                    draft,
                    (Machine) target,
                    finals().stream().map(node -> List.of(names.get(node))).toList());
            Section.TRANSITIONS.add(draft, (Machine) target, excerpts(edges, names));
        } else {
            new Braces(draft, target)
                    .add(
                            verticesOf(target),
                            flat(excerpts(vertices, names)),
                            edgesOf(target),
                            flat(excerpts(edges, names)));
        }
        return names;
    }

    List<Named> finals() {
        return vertices.stream()
                .filter(vertex -> vertex instanceof Node node && Roles.isFinal(node))
                .toList();
    }

    private Map<Token, String> respell(Map<Named, String> names) {
        Map<Token, String> respelt = new HashMap<>();
        Map<String, String> vertexNames = new HashMap<>();
        names.forEach((member, name) -> {
            if (!name.equals(member.getName())) {
                respelt.put(Phrase.nameOf(member).last(), name);
                if (!(member instanceof Transition)) {
                    vertexNames.putIfAbsent(member.getName(), name);
                }
            }
        });
        for (EObject edge : edges) {
            List<Phrase> mentions = new ArrayList<>();
            Roles.ends(edge).forEach(end -> mentions.add(Phrase.of(edge, end)));
            EcoreUtil2.getAllContentsOfType(edge, SinceEntry.class)
                    .forEach(since -> mentions.add(Phrase.of(since, UnstuckPackage.Literals.SINCE_ENTRY__STATE)));
            mentions.forEach(mention -> respelt.put(
                    mention.last(),
                    vertexNames.getOrDefault(
                            mention.last().name(), mention.last().text())));
        }
        return respelt;
    }

    private static List<String> flat(List<List<String>> excerpts) {
        return excerpts.stream().flatMap(List::stream).toList();
    }
}
