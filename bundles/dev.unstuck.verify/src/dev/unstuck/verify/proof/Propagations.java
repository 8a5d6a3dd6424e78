package dev.unstuck.verify.proof;

import dev.unstuck.semantics.system.Move;
import dev.unstuck.semantics.system.Part;
import dev.unstuck.semantics.system.StateFormulas;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.verify.check.Induction;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.Lemma;
import dev.unstuck.verify.engine.Place;
import dev.unstuck.verify.engine.Unrolling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Works out which sites each step reads and which it leads into, so that each query is about one step's surroundings. */
final class Propagations {

    private final TransitionSystem system;
    private final Induction known;
    private final Optional<PlacePairs> pairs;
    private final Map<Place, List<Site>> byPlace;
    private final Map<Integer, Set<Symbol>> symbolsOfPart = new TreeMap<>();

    /** @param pairs spares the steps and places that control alone rules out */
    Propagations(TransitionSystem system, List<Lemma> known, List<Site> sites, Optional<PlacePairs> pairs) {
        this.system = system;
        this.known = new Induction(system, known);
        this.pairs = pairs;
        byPlace = sites.stream().collect(Collectors.groupingBy(Site::place));
        sites.stream().filter(site -> !site.place().isEverywhere()).forEach(site -> symbolsOfPart
                .computeIfAbsent(site.place().part(), part -> new HashSet<>())
                .addAll(site.symbols()));
    }

    /** The start comes first. Steps that ask the same of the same sites count once. */
    List<Propagation> all(Patience patience, Budget slice) {
        Set<Propagation.Transfer> transfers = new LinkedHashSet<>(List.of(start()));
        for (Step step : system.steps()) {
            slice.requireTime();
            if (pairs.map(analysis -> analysis.isPossible(step)).orElse(true)) {
                transfers.add(of(step));
            }
        }
        return transfers.stream()
                .filter(transfer -> !transfer.targets().isEmpty())
                .map(transfer -> new Propagation(transfer, patience))
                .toList();
    }

    private Propagation.Transfer start() {
        Propagation.Transfer start = new Propagation.Transfer(Terms.TRUE, Unrolling.start(system));
        at(Place.EVERYWHERE).forEach(site -> start.addTarget(site, Terms.TRUE));
        system.parts().forEach(part -> at(new Place(part.index(), Part.START))
                .forEach(site -> start.addTarget(site, Terms.TRUE)));
        return start;
    }

    private Propagation.Transfer of(Step step) {
        List<Place> sources = new ArrayList<>(List.of(Place.EVERYWHERE));
        List<Place> targets = new ArrayList<>(List.of(Place.EVERYWHERE));
        Map<Integer, Move> moves = new HashMap<>();
        for (Move move : step.moves()) {
            moves.put(move.part(), move);
            sources.add(new Place(move.part(), move.from()));
            targets.add(new Place(move.part(), move.to()));
        }
        boolean alone = system.parts().size() == 1;
        List<Term> premises =
                new ArrayList<>(List.of(alone ? Terms.TRUE : StateFormulas.possible(system, step), step.guard()));
        sources.forEach(place -> known.at(place).forEach(lemma -> premises.add(lemma.fact())));
        Propagation.Transfer transfer =
                new Propagation.Transfer(Terms.and(premises), alone ? step.update() : Unrolling.changes(system, step));
        sources.forEach(place -> at(place).forEach(site -> transfer.addSource(site, Terms.TRUE)));
        targets.forEach(place -> at(place).forEach(site -> transfer.addTarget(site, Terms.TRUE)));
        symbolsOfPart.forEach((part, symbols) -> {
            Move move = moves.get(part);
            boolean writes =
                    !Collections.disjoint(symbols, step.update().asMap().keySet());
            boolean reads = !Collections.disjoint(symbols, Terms.freeSymbols(step.guard()));
            if (move == null ? writes || reads : move.from() == Move.ANY) {
                addBystander(transfer, step, system.parts().get(part), move == null && writes);
            }
        });
        return transfer;
    }

    /** A part that may be at several places: the facts at one of them hold, and the step may have to keep them. */
    private void addBystander(Propagation.Transfer transfer, Step step, Part part, boolean isEndangered) {
        List<Term> possible = new ArrayList<>();
        for (int location = 0; location < part.locations().size(); location++) {
            Place place = new Place(part.index(), location);
            if (pairs.map(analysis -> analysis.isPossibleWith(step, place)).orElse(true)) {
                possible.add(part.at(location));
                for (Site site : at(place)) {
                    transfer.addSource(site, part.at(location));
                    if (isEndangered) {
                        transfer.addTarget(site, part.at(location));
                    }
                }
            }
        }
        transfer.premises().add(Terms.or(possible));
    }

    private List<Site> at(Place place) {
        return byPlace.getOrDefault(place, List.of());
    }
}
