package dev.unstuck.verify.property;

import dev.unstuck.semantics.system.Deadlock;
import dev.unstuck.semantics.system.Location;
import dev.unstuck.semantics.system.Part;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.TermPrinter;
import dev.unstuck.verify.api.Finding;
import dev.unstuck.verify.api.Verdict;
import dev.unstuck.verify.check.OpenCondition;
import dev.unstuck.verify.engine.SafetyProblem;
import dev.unstuck.verify.portfolio.Outcome;
import java.util.List;

/** The paper's property. */
final class DeadlockFreedom {
    private static final int LONGEST_FORMULA = 300;

    private DeadlockFreedom() {}

    static Answer check(Subject subject, Oracle oracle) {
        Outcome outcome = oracle.decide(
                subject.obligations(), () -> new SafetyProblem(subject.system(), new Deadlock(subject.system())));
        if (outcome instanceof Outcome.Proved proof) {
            return Answer.proved(proof);
        }
        return outcome instanceof Outcome.Violated violation
                ? deadlock(subject.system(), violation)
                : undecided((Outcome.Unknown) outcome);
    }

    static Answer deadlock(TransitionSystem system, Outcome.Violated violation) {
        int[] locations = Oracle.lastOf(violation).locations();
        List<String> places = system.parts().stream()
                .filter(part -> part.kind() == Part.Kind.MACHINE)
                .map(part -> system.location(part.index(), locations))
                .filter(location -> location.kind() != Location.Kind.TERMINATED)
                .map(location -> Words.nameOf(location.origin(), system))
                .toList();
        String reason = "It deadlocks " + Words.after(violation.run()) + ", at " + Words.list(places) + ".";
        return Answer.of(Verdict.VIOLATED, violation.method(), reason)
                .shownBy(new Answer.Witness(violation.run(), true));
    }

    private static Answer undecided(Outcome.Unknown unknown) {
        String reason = Words.undecided(unknown, "a deadlock");
        if (unknown.open().isEmpty()) {
            return Answer.unknown(reason);
        }
        OpenCondition open = unknown.open().get();
        List<String> state = open.state().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .toList();
        String formula = TermPrinter.print(open.condition().formula());
        String obligation = "Open obligation: " + open.condition().name()
                + (formula.length() > LONGEST_FORMULA ? "." : ", that is, " + formula + ".")
                + (state.isEmpty() ? "" : " It fails where " + Words.list(state) + ", which may be unreachable.");
        return Answer.unknown(obligation + " " + reason)
                .at(open.condition().origin().stream()
                        .map(origin -> new Finding(Verdict.UNKNOWN, origin, obligation))
                        .toList());
    }
}
