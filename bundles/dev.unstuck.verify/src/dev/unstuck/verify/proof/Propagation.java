package dev.unstuck.verify.proof;

import dev.unstuck.semantics.system.Move;
import dev.unstuck.semantics.system.Part;
import dev.unstuck.semantics.system.StateFormulas;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Place;
import dev.unstuck.verify.engine.Unrolling;
import dev.unstuck.verify.smt.Answer;
import dev.unstuck.verify.smt.SmtModel;
import dev.unstuck.verify.smt.SmtSession;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Weakens the sites that one step, or the start, leads into, until they hold after it. */
final class Propagation {

    private static final Duration TIME_FOR_ALL_FACTS = Duration.ofSeconds(1);
    private static final Duration TIME_FOR_ONE_FACT = Duration.ofMillis(100);

    private final Term guard;
    private final Substitution changes;

    /** The sites that may hold before, and those that must hold after, each with the condition on the state before. */
    private final Map<Site, Term> sources = new LinkedHashMap<>();

    private final Map<Site, Term> targets = new LinkedHashMap<>();
    private long revisionsSeen = -1;

    private Propagation(Term guard, Substitution changes) {
        this.guard = guard;
        this.changes = changes;
    }

    /** @param pairs spares the steps and places that control alone rules out */
    static List<Propagation> all(TransitionSystem system, List<Site> sites, Optional<PlacePairs> pairs) {
        Map<Place, List<Site>> byPlace = sites.stream().collect(Collectors.groupingBy(Site::place));
        List<Propagation> all = new ArrayList<>(List.of(start(system, sites)));
        for (Step step : system.steps()) {
            if (pairs.map(analysis -> analysis.isPossible(step)).orElse(true)) {
                all.add(of(system, step, byPlace, place -> pairs.map(analysis -> analysis.isPossibleWith(step, place))
                        .orElse(true)));
            }
        }
        return all;
    }

    /** The lemmas in the solver are about the state before, so the first state gets symbols of its own. */
    private static Propagation start(TransitionSystem system, List<Site> sites) {
        Unrolling unrolling = new Unrolling(system);
        Map<Symbol, Term> first = new HashMap<>();
        system.data().open().forEach(symbol -> first.put(symbol, unrolling.copy(symbol, 0)));
        Unrolling.start(system).asMap().forEach((symbol, value) -> first.put(symbol, unrolling.at(value, 0)));
        Propagation start = new Propagation(Terms.TRUE, Substitution.of(first));
        sites.stream()
                .filter(site -> site.place().isEverywhere() || site.place().location() == Part.START)
                .forEach(site -> start.addTarget(site, Terms.TRUE));
        return start;
    }

    private static Propagation of(
            TransitionSystem system, Step step, Map<Place, List<Site>> byPlace, Predicate<Place> isPossible) {
        Propagation propagation = new Propagation(
                Terms.and(StateFormulas.possible(system, step), step.guard()), Unrolling.changes(system, step));
        for (Site site : byPlace.getOrDefault(Place.EVERYWHERE, List.of())) {
            propagation.addSource(site, Terms.TRUE);
            propagation.addTarget(site, Terms.TRUE);
        }
        Map<Integer, Move> moves = new HashMap<>();
        for (Move move : step.moves()) {
            moves.put(move.part(), move);
            byPlace.getOrDefault(new Place(move.part(), move.from()), List.of())
                    .forEach(site -> propagation.addSource(site, Terms.TRUE));
            byPlace.getOrDefault(new Place(move.part(), move.to()), List.of())
                    .forEach(site -> propagation.addTarget(site, Terms.TRUE));
        }
        for (Part part : system.parts()) {
            Move move = moves.get(part.index());
            if (move == null || move.from() == Move.ANY) {
                propagation.addBystander(system, step, part, byPlace, isPossible, move == null);
            }
        }
        return propagation;
    }

    /** A part that may be anywhere: its facts are premises, and if it stays, the step must not break them. */
    private void addBystander(
            TransitionSystem system,
            Step step,
            Part part,
            Map<Place, List<Site>> byPlace,
            Predicate<Place> isPossible,
            boolean stays) {
        for (int location = 0; location < part.locations().size(); location++) {
            Place place = new Place(part.index(), location);
            for (Site site : byPlace.getOrDefault(place, List.of())) {
                boolean writes = !Collections.disjoint(
                        site.symbols(), step.update().asMap().keySet());
                boolean reads = !Collections.disjoint(site.symbols(), Terms.freeSymbols(step.guard()));
                if ((writes || reads || !stays) && isPossible.test(place)) {
                    addSource(site, place.formula(system));
                    if (writes && stays) {
                        addTarget(site, place.formula(system));
                    }
                }
            }
        }
    }

    private void addSource(Site site, Term where) {
        sources.put(site, Terms.and(where, site.condition()));
    }

    private void addTarget(Site site, Term where) {
        targets.put(site, Terms.and(where, changes.apply(site.condition())));
    }

    /** Whether a premise has weakened since the last run. */
    boolean isStale() {
        return revisions() != revisionsSeen;
    }

    void run(SmtSession solver, Budget slice) {
        long before = revisions();
        List<Term> premises = new ArrayList<>(List.of(guard));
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
            Answer answer = solver.check(slice.slice(TIME_FOR_ALL_FACTS), List.of(Terms.not(goal)));
            if (answer == Answer.UNSAT) {
                return;
            }
            if (answer == Answer.UNKNOWN || !admit(new ModelSample(solver.model(), changes::apply), solver.model())) {
                keepProvable(solver, given, slice);
                return;
            }
        }
    }

    private boolean admit(Sample after, SmtModel model) {
        Sample before = new ModelSample(model, UnaryOperator.identity());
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
        Predicate<Term> isProvable = goal -> {
            boolean proved = given.contains(goal)
                    || solver.check(slice.slice(TIME_FOR_ONE_FACT), List.of(Terms.not(goal))) == Answer.UNSAT;
            slice.requireTime();
            return proved;
        };
        targets.forEach((site, where) -> {
            if (!site.isReached() && !isProvable.test(Terms.not(where))) {
                site.admit(Sample.UNSEEN);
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
