package dev.unstuck.sirius.services;

import dev.unstuck.edit.paint.Highlights;
import dev.unstuck.edit.paint.Mark;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * Verdicts and the step of a counterexample, as decorations. Every element has both, blank if there is nothing to
 * show, so that repainting changes nothing in the diagram and leaves it saved.
 */
public final class DecorationServices {

    private static final String NONE = "none";

    public String verdictImage(EObject element) {
        return image(mark(element)
                .map(mark -> switch (mark.level()) {
                    case PROVED -> "proved";
                    case ERROR -> "violated";
                    case WARNING -> "unknown";
                    case STALE -> NONE;
                })
                .orElse(NONE));
    }

    public String verdictTooltip(EObject view) {
        return mark(Elements.behind(view))
                .map(mark -> (mark.title() + "\n" + mark.reason().replace(". ", ".\n")).strip())
                .orElse("");
    }

    public String stepImage(EObject element) {
        Highlights step = Findings.step(element);
        String key = Elements.key(element);
        if (step.active().contains(key) || step.taken().contains(key)) {
            return image("active");
        }
        return image(step.blocked().containsKey(key) ? "disabled" : NONE);
    }

    public String stepTooltip(EObject view) {
        EObject element = Elements.behind(view);
        Highlights step = Findings.step(element);
        return step.blocked().getOrDefault(Elements.key(element), step.caption());
    }

    private static Optional<Mark> mark(EObject element) {
        return Optional.ofNullable(Findings.marks(element).get(Elements.key(element)));
    }

    private static String image(String name) {
        return "/dev.unstuck.sirius/icons/" + name + ".png";
    }
}
