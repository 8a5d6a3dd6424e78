package dev.unstuck.language.editor;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.model.Binary;
import dev.unstuck.model.BinaryOperator;
import dev.unstuck.model.BooleanLiteral;
import dev.unstuck.model.Expression;
import dev.unstuck.model.Unary;
import dev.unstuck.model.UnaryOperator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out when none of some guards holds. Each comparison picks cases of one subject, such as the stretches of a
 * number between the constants it meets. The answer is a union of boxes of such cases, merged until none can be.
 */
final class MissingGuard {
    private static final int MOST_BOXES = 64;

    private final Subjects subjects;

    /** For each subject that is constrained, the cases allowed. */
    private record Box(Map<Subject, BitSet> cases) {
        BitSet allowed(Subject subject) {
            return (BitSet) cases.getOrDefault(subject, subject.possible()).clone();
        }

        Box with(Subject subject, BitSet allowed) {
            Map<Subject, BitSet> changed = new LinkedHashMap<>(cases);
            changed.put(subject, allowed);
            changed.remove(subject, subject.possible());
            return new Box(changed);
        }

        Box meet(Box other) {
            Box both = this;
            for (Subject subject : other.cases.keySet()) {
                BitSet allowed = allowed(subject);
                allowed.and(other.cases.get(subject));
                both = both.with(subject, allowed);
            }
            return both;
        }

        /** The subjects for which this box allows a case that the other does not. */
        List<Subject> beyond(Box other) {
            return other.cases.keySet().stream()
                    .filter(subject -> {
                        BitSet extra = allowed(subject);
                        extra.andNot(other.cases.get(subject));
                        return !extra.isEmpty();
                    })
                    .toList();
        }
    }

    /** The guards are too intricate to simplify. */
    private static final class TooManyCases extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private MissingGuard(Subjects subjects) {
        this.subjects = subjects;
    }

    /** The guard in the model's syntax: empty text if it always holds, and nothing if it never does. */
    static Optional<String> of(Project project, List<Expression> guards, String equality) {
        MissingGuard missing = new MissingGuard(new Subjects(project, equality));
        try {
            // The first pass only shows each subject all the constants that divide it
            guards.forEach(missing::survey);
            List<Box> open = List.of(new Box(Map.of()));
            for (Expression guard : guards) {
                open = both(open, missing.boxes(guard, false));
            }
            return open.isEmpty() ? Optional.empty() : Optional.of(write(open));
        } catch (TooManyCases e) {
            return Optional.of(guards.stream()
                    .map(guard -> "not (" + SourceRange.textOf(guard) + ")")
                    .collect(Collectors.joining(" /\\ ")));
        }
    }

    private void survey(Expression formula) {
        if (formula instanceof Unary not && not.getOperator() == UnaryOperator.NOT) {
            survey(not.getOperand());
        } else if (formula instanceof Binary binary && (isConnective(binary) || binary.isChained())) {
            survey(binary.getLeft());
            if (binary.isChained()) {
                subjects.cases(binary);
            } else {
                survey(binary.getRight());
            }
        } else {
            subjects.cases(formula);
        }
    }

    private static boolean isConnective(Binary binary) {
        return binary.getOperator().compareTo(BinaryOperator.AND) <= 0;
    }

    /** Where the formula has the given truth value. */
    private List<Box> boxes(Expression formula, boolean truth) {
        if (formula instanceof BooleanLiteral literal) {
            return literal.isValue() == truth ? List.of(new Box(Map.of())) : List.of();
        } else if (formula instanceof Unary not && not.getOperator() == UnaryOperator.NOT) {
            return boxes(not.getOperand(), !truth);
        } else if (!(formula instanceof Binary binary)
                || binary.getOperator() == BinaryOperator.IFF
                || !isConnective(binary) && !binary.isChained()) {
            return atom(formula, truth);
        }
        Binary binary = (Binary) formula;
        List<Box> left = boxes(binary.getLeft(), truth != (binary.getOperator() == BinaryOperator.IMPLIES));
        List<Box> right = binary.isChained() ? atom(binary, truth) : boxes(binary.getRight(), truth);
        boolean conjunction = binary.isChained() || binary.getOperator() == BinaryOperator.AND;
        return conjunction == truth ? both(left, right) : merged(Stream.concat(left.stream(), right.stream()));
    }

    private List<Box> atom(Expression atom, boolean truth) {
        Subjects.Cases cases = subjects.cases(atom);
        BitSet allowed = cases.subject().possible();
        if (truth) {
            allowed.and(cases.holding());
        } else {
            allowed.andNot(cases.holding());
        }
        return merged(Stream.of(new Box(Map.of()).with(cases.subject(), allowed)));
    }

    private static List<Box> both(List<Box> left, List<Box> right) {
        return merged(left.stream().flatMap(box -> right.stream().map(box::meet)));
    }

    private static List<Box> merged(Stream<Box> candidates) {
        List<Box> boxes = new ArrayList<>(candidates
                .filter(box -> box.cases.values().stream().noneMatch(BitSet::isEmpty))
                .distinct()
                .toList());
        if (boxes.size() > MOST_BOXES) {
            throw new TooManyCases();
        }
        boolean changed = true;
        while (changed) {
            changed = widenOne(boxes);
        }
        return boxes;
    }

    /** Drops a box that lies in another, or widens one along the only subject in which it sticks out of another. */
    private static boolean widenOne(List<Box> boxes) {
        for (int i = 0; i < boxes.size(); i++) {
            for (int j = 0; j < boxes.size(); j++) {
                Box box = boxes.get(i);
                List<Subject> beyond = i == j ? null : box.beyond(boxes.get(j));
                if (beyond != null && beyond.isEmpty()) {
                    boxes.remove(i);
                    return true;
                } else if (beyond != null && beyond.size() == 1) {
                    BitSet wider = box.allowed(beyond.get(0));
                    wider.or(boxes.get(j).allowed(beyond.get(0)));
                    if (!wider.equals(box.allowed(beyond.get(0)))) {
                        boxes.set(i, box.with(beyond.get(0), wider));
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static String write(List<Box> boxes) {
        return boxes.stream()
                .map(box -> box.cases.entrySet().stream()
                        .map(entry -> {
                            List<String> alternatives = entry.getKey().write(entry.getValue());
                            String text = String.join(" \\/ ", alternatives);
                            return alternatives.size() > 1 && box.cases.size() > 1 ? "(" + text + ")" : text;
                        })
                        .collect(Collectors.joining(" /\\ ")))
                .collect(Collectors.joining(" \\/ "));
    }
}
