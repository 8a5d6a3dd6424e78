package dev.unstuck.verify.proof;

import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.smt.Answer;
import dev.unstuck.verify.smt.SmtModel;
import dev.unstuck.verify.smt.SmtSession;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Weakens the sites that one step, or the start, leads into, until they hold after it. */
final class Propagation {

    private final Patience patience;
    private final List<Term> assumed;
    private final Substitution changes;
    private final Map<Site, Term> sources;
    private final Map<Site, Term> targets;
    private long revisionsSeen = -1;

    /**
     * What a step asks of the sites.
     *
     * @param sources the sites that hold before, each with the condition under which it does
     * @param targets those that must hold after, each with its condition on the state before
     */
    record Transfer(List<Term> premises, Substitution changes, Map<Site, Term> sources, Map<Site, Term> targets) {

        Transfer(Term premise, Substitution changes) {
            this(new ArrayList<>(List.of(premise)), changes, new LinkedHashMap<>(), new LinkedHashMap<>());
        }

        void addSource(Site site, Term where) {
            sources.put(site, Terms.and(where, site.condition()));
        }

        void addTarget(Site site, Term where) {
            targets.put(site, Terms.and(where, changes.apply(site.condition())));
        }
    }

    Propagation(Transfer transfer, Patience patience) {
        this.patience = patience;
        assumed = transfer.premises();
        changes = transfer.changes();
        sources = transfer.sources();
        targets = transfer.targets();
    }

    /** Whether a premise has weakened since the last run. */
    boolean isStale() {
        return revisions() != revisionsSeen;
    }

    void run(SmtSession solver, Budget slice) {
        long before = revisions();
        List<Term> premises = new ArrayList<>(assumed);
        sources.forEach((site, where) -> premises.add(Terms.implies(where, Terms.and(site.facts()))));
        Term premise = Terms.and(premises);
        Set<Term> given = new HashSet<>(Terms.conjuncts(premise));
        if (!Terms.FALSE.equals(premise) && !Terms.TRUE.equals(goal(given))) {
            solver.push();
            try {
                solver.add(premise);
                weakenTargets(solver, given, slice);
            } finally {
                solver.pop();
            }
        }
        revisionsSeen = before;
    }

    private void weakenTargets(SmtSession solver, Set<Term> given, Budget slice) {
        for (Term goal = goal(given); !Terms.TRUE.equals(goal); goal = goal(given)) {
            Answer answer = patience.checkAllFacts(solver, Terms.not(goal), slice);
            if (answer == Answer.UNSAT) {
                return;
            }
            if (answer == Answer.UNKNOWN || !admit(Sample.of(solver.model(), changes::apply), solver.model())) {
                keepProvable(solver, given, slice);
                return;
            }
        }
    }

    private boolean admit(Sample after, SmtModel model) {
        Sample before = Sample.of(model, UnaryOperator.identity());
        boolean weakened = false;
        for (Map.Entry<Site, Term> target : targets.entrySet()) {
            if (before.satisfies(target.getValue())) {
                int revision = target.getKey().revision();
                target.getKey().admit(after);
                weakened |= target.getKey().revision() != revision;
            }
        }
        return weakened;
    }

    /** Without a usable model, each fact is asked about on its own. */
    private void keepProvable(SmtSession solver, Set<Term> given, Budget slice) {
        Predicate<Term> isProvable =
                goal -> given.contains(goal) || patience.checkOneFact(solver, Terms.not(goal), slice) == Answer.UNSAT;
        targets.forEach((site, where) -> {
            if (!site.isReached() && !isProvable.test(Terms.not(where))) {
                site.admit(Sample.unseen());
            }
            if (site.isReached()) {
                site.facts().stream()
                        .filter(fact -> !isProvable.test(Terms.implies(where, changes.apply(fact))))
                        .forEach(site::abandon);
            }
        });
    }

    /** What must hold before for the targets to hold after, less what is given word for word. */
    private Term goal(Set<Term> given) {
        List<Term> goals = new ArrayList<>();
        targets.forEach((site, where) -> {
            List<Term> facts = site.facts().stream()
                    .map(changes::apply)
                    .filter(fact -> !given.contains(fact))
                    .toList();
            goals.add(Terms.implies(where, Terms.and(facts)));
        });
        return Terms.and(goals);
    }

    private long revisions() {
        return sources.keySet().stream().mapToLong(Site::revision).sum();
    }
}
