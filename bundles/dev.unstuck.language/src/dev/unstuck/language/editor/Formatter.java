package dev.unstuck.language.editor;

import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.language.syntax.Lexeme;
import dev.unstuck.language.syntax.Scanner;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.Clause;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Enumeration;
import dev.unstuck.model.Import;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Named;
import dev.unstuck.model.Notation;
import dev.unstuck.model.Transition;
import dev.unstuck.model.Unit;
import dev.unstuck.model.Variable;
import dev.unstuck.model.VariableGroup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Tidies white space and nothing else. It keeps the writer's line breaks and comments, gives each member of a block
 * that spans several lines a line of its own, and evens out indentation and the spaces within lines.
 */
public final class Formatter {
    private static final Set<String> MEMBER_KEYWORDS = Set.of(
            "uses",
            "requires",
            "provides",
            "entry",
            "during",
            "exit",
            "precondition",
            "postcondition",
            "package",
            "diagram");
    private static final Set<String> CLAUSE_KEYWORDS =
            Set.of("from", "trigger", "probability", "condition", "action", "terminates");
    private static final Set<String> SECTIONS =
            Set.of("consts", "vars", "events", "states", "initial", "finals", "transitions");

    private final String text;
    private final boolean paper;
    private final String separator;
    private final String unit;
    private final List<Token> tokens = new ArrayList<>();

    /** A lexeme and the innermost element that it is part of, which is null for a comment. */
    record Token(Lexeme lexeme, EObject owner) {
        boolean is(String keyword) {
            return lexeme.is(keyword);
        }

        boolean isBlockBrace() {
            return (is("{") || is("}"))
                    && owner instanceof Named
                    && !(owner instanceof Variable)
                    && (is("{") || Span.of(owner).end() == lexeme.end());
        }
    }

    private Formatter(SourceFile file) {
        this.text = file.source().text();
        this.paper = file.unit().getNotation() == Notation.STM;
        this.separator = Lines.separator(text);
        this.unit = Lines.indentUnit(text);
        Map<Integer, EObject> owners = new HashMap<>();
        for (ILeafNode leaf : NodeModelUtils.getNode(file.unit()).getLeafNodes()) {
            if (!leaf.isHidden()) {
                owners.put(leaf.getTotalOffset(), leaf.getSemanticElement());
            }
        }
        visible(file.source()).forEach(lexeme -> tokens.add(new Token(lexeme, owners.get(lexeme.offset()))));
    }

    /** Sorted edits. None if the text has a syntax error. */
    public static List<TextEdit> format(SourceText source) {
        SourceFile file = SourceFile.parse(source);
        if (!file.syntaxErrors().isEmpty()) {
            return List.of();
        }
        List<TextEdit> edits = new Formatter(file).edits();
        SourceText formatted = new SourceText(source.path(), TextEdit.apply(source.text(), edits));
        return visible(formatted)
                        .map(Lexeme::text)
                        .toList()
                        .equals(visible(source).map(Lexeme::text).toList())
                ? edits
                : List.of();
    }

    /** The full stop after an assertion is hidden from the parser as if it were a space. */
    private static Stream<Lexeme> visible(SourceText source) {
        return Scanner.scan(source.notation().orElseThrow(), source.text()).stream()
                .filter(lexeme ->
                        lexeme.kind() != Lexeme.Kind.SPACE || lexeme.text().equals("."));
    }

    private List<TextEdit> edits() {
        List<TextEdit> edits = new ArrayList<>();
        int depth = 0;
        int end = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            String gap = text.substring(end, token.lexeme.offset());
            replace(end, gap, i == 0 ? "" : gap(i, gap, depth), edits);
            depth += !token.isBlockBrace() ? 0 : token.is("{") ? 1 : -1;
            end = token.lexeme.end();
        }
        replace(end, text.substring(end), tokens.isEmpty() ? "" : separator, edits);
        return edits;
    }

    private static void replace(int offset, String gap, String wanted, List<TextEdit> edits) {
        if (!gap.equals(wanted)) {
            edits.add(new TextEdit(offset, gap.length(), wanted));
        }
    }

    private String gap(int index, String gap, int depth) {
        Token before = tokens.get(index - 1);
        Token token = tokens.get(index);
        int breaks = Math.min(Lines.breaks(gap), 2);
        if (breaks > 0 || needsOwnLine(token)) {
            return separator.repeat(Math.max(breaks, 1)) + unit.repeat(indent(index, depth));
        } else if (token.lexeme.isComment() || before.lexeme.isComment()) {
            return gap.isEmpty() ? "" : token.lexeme.kind() == Lexeme.Kind.LINE_COMMENT ? gap : " ";
        } else if (gap.length() > 1
                && startsMember(token)
                && !before.isBlockBrace()
                && !before.lexeme.isOneOf(SECTIONS)) {
            return "  ";
        }
        return Spacing.isTight(before, token) ? "" : " ";
    }

    private boolean needsOwnLine(Token token) {
        if (token.owner == null || paper) {
            return paper && token.owner != null && (token.lexeme.isOneOf(SECTIONS) || token.is("statemachine"));
        } else if (token.isBlockBrace()) {
            return token.is("}") && spansLines(token.owner) && !(token.owner instanceof Transition);
        }
        EObject block = token.lexeme.isOneOf(MEMBER_KEYWORDS)
                ? token.owner
                : member(token).map(EObject::eContainer).orElse(null);
        return block instanceof Unit || block != null && !(block instanceof Enumeration) && spansLines(block);
    }

    private boolean spansLines(EObject block) {
        SourceRange range = SourceRange.of(block);
        return SourceFile.of(block).range(range.end(), 0).line() > range.line();
    }

    /** A comment is indented as the code after it, but stays inside the block that closes there. */
    private int indent(int index, int depth) {
        int next = index;
        while (next < tokens.size() && tokens.get(next).owner == null) {
            next++;
        }
        if (next == tokens.size()) {
            return 0;
        }
        Token token = tokens.get(next);
        if (token.isBlockBrace()) {
            return token.is("}") && next == index ? depth - 1 : depth;
        } else if (paper && EcoreUtil2.getContainerOfType(token.owner, Machine.class) != null) {
            return token.is("statemachine") ? 0 : token.lexeme.isOneOf(SECTIONS) ? 1 : startsMember(token) ? 2 : 3;
        }
        boolean starts = startsMember(token)
                || token.lexeme.isOneOf(MEMBER_KEYWORDS)
                || token.lexeme.isOneOf(CLAUSE_KEYWORDS) && token.owner instanceof Named
                || token.owner instanceof Transition && token.is("to")
                || token.is("#") && token.owner.eContainer() instanceof Transition;
        return starts ? depth : depth + 1;
    }

    private boolean startsMember(Token token) {
        return member(token).isPresent();
    }

    /** The member of a block that starts with this token. */
    private Optional<EObject> member(Token token) {
        for (EObject element = token.owner;
                element != null && Span.of(element).offset() == token.lexeme.offset();
                element = element.eContainer()) {
            boolean member = element instanceof Variable
                    ? paper && element.eContainer() instanceof VariableGroup
                    : element instanceof Named && !(element instanceof Unit)
                            || element instanceof VariableGroup
                            || element instanceof Connection
                            || element instanceof Import
                            || element instanceof Clause;
            if (member) {
                return Optional.of(element);
            }
        }
        return Optional.empty();
    }
}
