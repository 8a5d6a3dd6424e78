package dev.unstuck.language.editor;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.syntax.Link;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.Named;
import dev.unstuck.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A place where a declaration's name stands: in the declaration itself, or in a reference to it. */
record Mention(Span span, Named target) {

    static Optional<Mention> at(SourceFile file, int offset) {
        for (Link link : file.links()) {
            for (int i = 0; link.span().touches(offset) && i < link.names().size(); i++) {
                Span span = link.span(i);
                if (span.touches(offset)) {
                    return link.target(i).map(target -> new Mention(span, target));
                }
            }
        }
        return Stream.of(offset, offset - 1)
                .flatMap(position -> elementAt(file, position).stream())
                .filter(element -> element instanceof Named && !(element instanceof Unit))
                .map(element -> new Mention(Span.ofName(element), (Named) element))
                .filter(mention -> mention.span.touches(offset))
                .findFirst();
    }

    /** The innermost element whose text has the character at this offset. */
    static Optional<EObject> elementAt(SourceFile file, int offset) {
        INode root = NodeModelUtils.getNode(file.unit());
        ILeafNode leaf = root == null || offset < 0 ? null : NodeModelUtils.findLeafNodeAtOffset(root, offset);
        return leaf == null || leaf.isHidden() ? Optional.empty() : Optional.ofNullable(leaf.getSemanticElement());
    }

    /** The references in a file to any of the targets. */
    static List<Span> references(SourceFile file, Set<Named> targets) {
        List<Span> spans = new ArrayList<>();
        for (Link link : file.links()) {
            for (int i = 0; i < link.names().size(); i++) {
                if (link.target(i).filter(targets::contains).isPresent()) {
                    spans.add(link.span(i));
                }
            }
        }
        return spans;
    }

    /** Whether the declaration stands in one of the project's own files. */
    static boolean isEditable(Project project, Named declaration) {
        SourceFile file = SourceFile.of(declaration);
        return file != null && project.file(file.path()).orElse(null) == file;
    }
}
