package dev.unstuck.semantics.run;

import dev.unstuck.semantics.eval.UndecidedException;
import dev.unstuck.semantics.system.GuardText;
import dev.unstuck.semantics.system.Location;
import dev.unstuck.semantics.system.Offer;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.system.Part;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.TermPrinter;
import dev.unstuck.semantics.term.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Says, for one configuration, what each waiting part cannot do and why. */
final class Obstacles {

    private final Interpreter interpreter;
    private final Configuration configuration;
    private final List<Step> candidates;
    private final List<Part> machines;

    private Obstacles(Interpreter interpreter, Configuration configuration) {
        this.interpreter = interpreter;
        this.configuration = configuration;
        candidates = interpreter.candidates(configuration);
        machines = interpreter.system().parts().stream()
                .filter(part -> part.kind() == Part.Kind.MACHINE)
                .toList();
    }

    static List<Trace.Blocked> at(Interpreter interpreter, Configuration configuration) {
        Obstacles obstacles = new Obstacles(interpreter, configuration);
        List<Trace.Blocked> blocked = new ArrayList<>();
        for (Part part : interpreter.system().parts()) {
            Location location = obstacles.locationOf(part);
            if (location.kind() == Location.Kind.CHOOSING && location.offers().isEmpty()) {
                Origin node = location.origin();
                String reason = "No transition leaves " + obstacles.nameOf(node) + ".";
                blocked.add(new Trace.Blocked(node, node, "", "", reason));
            } else if (location.kind() == Location.Kind.CHOOSING || location.kind() == Location.Kind.COMMUNICATING) {
                location.offers().forEach(offer -> obstacles.of(location, offer).ifPresent(blocked::add));
            }
        }
        return blocked;
    }

    private Optional<Trace.Blocked> of(Location location, Offer offer) {
        if (!mayFit(() -> interpreter.evaluator().solve(offer.choices(), offer.guard(), configuration::valueOf))) {
            return Optional.of(falseGuard(location, offer));
        }
        List<Step> joint = candidates.stream()
                .filter(step -> step.origins().contains(offer.origin()))
                .toList();
        if (offer.partners().isEmpty()
                || joint.stream().anyMatch(step -> mayFit(() -> interpreter.fittingChoices(configuration, step)))) {
            return Optional.empty();
        }
        return Optional.of(
                new Trace.Blocked(location.origin(), offer.origin(), "", "", waiting(location, offer, joint)));
    }

    private Trace.Blocked falseGuard(Location location, Offer offer) {
        GuardText text = offer.text().get();
        String guard = text.asWritten();
        String filledIn = text.filledIn(term -> valueOf(term, offer.choices()));
        boolean picks = !Collections.disjoint(Terms.freeSymbols(offer.guard()), offer.choices());
        String reason = "The guard " + guard + " of " + nameOf(offer.origin())
                + (picks ? " is false whatever it reads" : " is false")
                + (filledIn.equals(guard) ? "." : ": " + filledIn + ".");
        return new Trace.Blocked(location.origin(), offer.origin(), guard, filledIn, reason);
    }

    private Optional<String> valueOf(Term name, List<Symbol> choices) {
        if (!Collections.disjoint(Terms.freeSymbols(name), choices)) {
            return Optional.empty();
        }
        try {
            return Optional.of(TermPrinter.print(interpreter.evaluator().evaluate(name, configuration::valueOf)));
        } catch (UndecidedException | IllegalArgumentException notKnownHere) {
            // The guard does not depend on this name, or it would not be known to be false.
            return Optional.empty();
        }
    }

    private String waiting(Location location, Offer offer, List<Step> joint) {
        String who = offer.origin().instance();
        String where = location.active().isEmpty()
                ? ""
                : " in " + location.active().get(location.active().size() - 1).name();
        String partners = String.join(
                " or ", offer.partners().stream().map(this::describe).toList());
        return who + " waits" + where + (offer.sends() ? " to send " : " to receive ") + offer.event()
                + (offer.sends() ? " to " : " from ") + partners
                + (joint.isEmpty() ? "." : ", but a guard refuses the communication.");
    }

    private String describe(String partner) {
        Optional<Part> machine = machines.stream()
                .filter(part -> part.instance().equals(partner))
                .findFirst();
        if (machine.isEmpty()) {
            return "the buffer " + partner;
        }
        return locationOf(machine.get()).kind() == Location.Kind.TERMINATED
                ? partner + " (which has finished)"
                : partner;
    }

    private String nameOf(Origin origin) {
        return machines.size() == 1 ? origin.name() : origin.name() + " in " + origin.instance();
    }

    private Location locationOf(Part part) {
        return interpreter.system().location(part.index(), configuration.locations());
    }

    /** What cannot be decided here is not called an obstacle. */
    private static boolean mayFit(Supplier<Optional<?>> search) {
        try {
            return search.get().isPresent();
        } catch (UndecidedException undecided) {
            return true;
        }
    }
}
