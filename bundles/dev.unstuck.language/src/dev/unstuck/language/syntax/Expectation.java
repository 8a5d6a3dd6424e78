package dev.unstuck.language.syntax;

import dev.unstuck.model.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * What the grammar allows after some tokens. It follows every reading of the Xtext grammar at once, so it knows the
 * first token that cannot fit and all that could have. Syntax errors and completion use it; valid text never does.
 */
public final class Expectation {
    /** Stands for a finished file. */
    private static final Rest END = new Rest(null, false, null);

    private final Set<Rest> readings;

    /** A text comes back to the same few expectations, so each is made once and remembers its successors. */
    private final Map<Set<Rest>, Expectation> family;

    private final Map<Object, Optional<Expectation>> successors = new HashMap<>();

    private Expectation(Set<Rest> readings, Map<Set<Rest>, Expectation> family) {
        this.readings = readings;
        this.family = family;
    }

    /** A token that may come next, and the grammar rules that it would start or continue, innermost first. */
    public record Option(String keyword, String terminal, EReference reference, List<String> starts) {}

    /** What remains to be read: an element, or its further repetitions, and then the rest. */
    private static final class Rest {
        private final AbstractElement element;
        private final boolean repeating;
        private final Rest next;
        private final int hash;

        Rest(AbstractElement element, boolean repeating, Rest next) {
            this.element = element;
            this.repeating = repeating;
            this.next = next;
            this.hash =
                    31 * (31 * System.identityHashCode(element) + (repeating ? 1 : 0)) + (next == null ? 0 : next.hash);
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(Object other) {
            return this == other
                    || other instanceof Rest rest
                            && hash == rest.hash
                            && element == rest.element
                            && repeating == rest.repeating
                            && Objects.equals(next, rest.next);
        }
    }

    /** How the search reached a token: the rules that it entered and the reference that it is inside. */
    private record Trail(AbstractRule rule, EReference reference, Trail outer) {
        List<String> rules() {
            List<String> names = new ArrayList<>();
            for (Trail trail = this; trail.rule != null; trail = trail.outer) {
                names.add(trail.rule.getName());
            }
            return names;
        }
    }

    /** Receives each token that may come next, with what remains after it. */
    private interface Visitor {
        void token(AbstractElement token, Trail trail, Rest after);
    }

    public static Expectation atStart(Notation notation) {
        AbstractRule root =
                Dialect.of(notation).grammar().getGrammar().getRules().get(0);
        return new Expectation(Set.of(new Rest(root.getAlternatives(), false, END)), new HashMap<>());
    }

    /** The expectation after the lexeme, or empty if it does not fit. */
    public Optional<Expectation> after(Lexeme lexeme) {
        return successors.computeIfAbsent(
                lexeme.kind() == Lexeme.Kind.KEYWORD ? lexeme.text() : lexeme.kind(), token -> step(lexeme));
    }

    private Optional<Expectation> step(Lexeme lexeme) {
        Set<Rest> next = new LinkedHashSet<>();
        visit((token, trail, after) -> {
            if (token instanceof Keyword keyword
                    ? lexeme.is(keyword.getValue())
                    : token instanceof RuleCall call
                            && call.getRule().getName().equals(lexeme.kind().terminal())) {
                next.add(after);
            }
        });
        return next.isEmpty()
                ? Optional.empty()
                : Optional.of(family.computeIfAbsent(next, key -> new Expectation(key, family)));
    }

    public boolean mayEnd() {
        List<Rest> ends = new ArrayList<>();
        visit((token, trail, after) -> {
            if (token == null) {
                ends.add(after);
            }
        });
        return !ends.isEmpty();
    }

    public List<Option> options() {
        List<Option> options = new ArrayList<>();
        visit((token, trail, after) -> {
            if (token instanceof Keyword keyword) {
                options.add(new Option(keyword.getValue(), null, null, trail.rules()));
            } else if (token instanceof RuleCall call) {
                options.add(new Option(null, call.getRule().getName(), trail.reference, trail.rules()));
            }
        });
        return options;
    }

    private void visit(Visitor visitor) {
        for (Rest reading : readings) {
            Trail none = new Trail(null, null, null);
            Rest rest = reading;
            while (rest != END && enter(rest.element, rest.repeating, rest.next, none, visitor)) {
                rest = rest.next;
            }
            if (rest == END) {
                visitor.token(null, none, END);
            }
        }
    }

    /** Visits the element's first tokens, and says whether it may also be passed without one. */
    private static boolean enter(AbstractElement element, boolean repeating, Rest next, Trail trail, Visitor visitor) {
        Rest after = GrammarUtil.isMultipleCardinality(element) ? new Rest(element, true, next) : next;
        return enterOnce(element, after, trail, visitor) || repeating || GrammarUtil.isOptionalCardinality(element);
    }

    private static boolean enterOnce(AbstractElement element, Rest after, Trail trail, Visitor visitor) {
        if (element instanceof Keyword || element instanceof RuleCall call && call.getRule() instanceof TerminalRule) {
            visitor.token(element, trail, after);
            return false;
        } else if (element instanceof RuleCall call) {
            Trail inner = new Trail(call.getRule(), trail.reference, trail);
            return enter(call.getRule().getAlternatives(), false, after, inner, visitor);
        } else if (element instanceof Assignment assignment) {
            return enter(assignment.getTerminal(), false, after, trail, visitor);
        } else if (element instanceof CrossReference reference) {
            Trail inner = new Trail(trail.rule, referenceOf(reference), trail.outer);
            return enter(reference.getTerminal(), false, after, inner, visitor);
        } else if (element instanceof EnumLiteralDeclaration literal) {
            return enter(literal.getLiteral(), false, after, trail, visitor);
        } else if (element instanceof Alternatives alternatives) {
            boolean passable = false;
            for (AbstractElement alternative : alternatives.getElements()) {
                passable |= enter(alternative, false, after, trail, visitor);
            }
            return passable;
        }
        return !(element instanceof Group group) || enterGroup(group.getElements(), after, trail, visitor);
    }

    private static boolean enterGroup(List<AbstractElement> elements, Rest after, Trail trail, Visitor visitor) {
        Rest rest = after;
        for (int i = elements.size() - 1; i >= 0; i--) {
            rest = new Rest(elements.get(i), false, rest);
        }
        while (rest != after && enter(rest.element, false, rest.next, trail, visitor)) {
            rest = rest.next;
        }
        return rest == after;
    }

    private static EReference referenceOf(CrossReference reference) {
        return References.BY_ELEMENT.computeIfAbsent(reference, GrammarUtil::getReference);
    }

    /** Finding the feature of a cross reference searches the grammar, so the answers are kept. */
    private static final class References {
        static final Map<CrossReference, EReference> BY_ELEMENT = new ConcurrentHashMap<>();
    }
}
