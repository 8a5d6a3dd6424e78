package dev.unstuck.edit.text;

import dev.unstuck.model.Named;
import dev.unstuck.model.UnstuckPackage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Tokens that follow one another in a file. White space and comments lie in the gaps between them. */
public record Phrase(List<Token> tokens) {

    public static Phrase of(EObject element) {
        return of(NodeModelUtils.getNode(element));
    }

    /** The text that gives an element's feature its value, which must be set in the text. */
    public static Phrase of(EObject element, EStructuralFeature feature) {
        return each(element, feature).get(0);
    }

    public static Phrase of(Token token) {
        return new Phrase(List.of(token));
    }

    private static Phrase of(INode node) {
        List<Token> tokens = new ArrayList<>();
        for (ILeafNode leaf : node.getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getLength() > 0) {
                tokens.add(new Token(leaf.getOffset(), leaf.getText()));
            }
        }
        return new Phrase(tokens);
    }

    /** The text of each value of a feature, whether or not it resolves. */
    public static List<Phrase> each(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).stream()
                .map(Phrase::of)
                .toList();
    }

    public static Phrase nameOf(Named element) {
        return of(element, UnstuckPackage.Literals.NAMED__NAME);
    }

    /** An element's name as a reference must spell it. */
    public static String spelling(Named element) {
        return nameOf(element).text();
    }

    public Token first() {
        return tokens.get(0);
    }

    public Token last() {
        return tokens.get(tokens.size() - 1);
    }

    public int start() {
        return first().offset();
    }

    public int end() {
        return last().end();
    }

    public int size() {
        return tokens.size();
    }

    public boolean isEmpty() {
        return tokens.isEmpty();
    }

    public Phrase slice(int from, int to) {
        return new Phrase(tokens.subList(from, to));
    }

    public Phrase from(int offset) {
        return new Phrase(
                tokens.stream().filter(token -> token.offset() >= offset).toList());
    }

    public Phrase before(int offset) {
        return new Phrase(
                tokens.stream().filter(token -> token.offset() < offset).toList());
    }

    /** The tokens that belong to none of the given elements. */
    public Phrase without(Collection<? extends EObject> elements) {
        Set<Token> theirs = new HashSet<>();
        elements.forEach(element -> theirs.addAll(of(element).tokens));
        return new Phrase(
                tokens.stream().filter(token -> !theirs.contains(token)).toList());
    }

    /** The tokens on one line, with a space for each gap. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            if (i > 0 && tokens.get(i - 1).end() < tokens.get(i).offset()) {
                text.append(' ');
            }
            text.append(tokens.get(i).text());
        }
        return text.toString();
    }
}
