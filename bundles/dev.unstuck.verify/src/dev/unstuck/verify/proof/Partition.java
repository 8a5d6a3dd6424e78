package dev.unstuck.verify.proof;

import dev.unstuck.semantics.system.Deadlock;
import dev.unstuck.semantics.system.Part;
import dev.unstuck.semantics.system.Step;
import dev.unstuck.semantics.system.TransitionSystem;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.verify.engine.Place;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Ways to split the states into sites, each of which gets facts of its own. */
enum Partition {
    /** One site for all states. */
    GLOBAL,
    /** One for each place, and one whose equalities may count the parts at their places. */
    PLACES,
    /** One for each value of each boolean and enumeration, at each place if that makes few. */
    FLAGS;

    private static final int MAX_INDICATORS = 80;
    private static final int MAX_FLAGGED_SITES = 200;

    /** Data this small is best spoken of as a whole, since one part's place may tell of another's variables. */
    private static final int FEW_SYMBOLS = 10;

    List<Site> sites(Knowledge known) {
        TransitionSystem system = known.system();
        Hints hints = known.hints();
        Set<Symbol> data = new LinkedHashSet<>(system.data().constants());
        data.addAll(system.data().variables());
        if (data.isEmpty() && hints.conditions().isEmpty()) {
            return List.of();
        }
        Thresholds thresholds = new Thresholds(hints);
        Templates general = new Templates(hints, thresholds, data, List.of());
        if (this == GLOBAL) {
            return List.of(new Site(Place.EVERYWHERE, Terms.TRUE, general));
        }
        List<Site> sites = new ArrayList<>();
        for (Part part : system.parts()) {
            Templates own = data.size() <= FEW_SYMBOLS
                    ? general
                    : new Templates(hints, thresholds, usedBy(part, known, data), List.of());
            for (int location = 0; location < part.locations().size(); location++) {
                Place place = new Place(part.index(), location);
                conditions(hints, own).forEach(condition -> sites.add(new Site(place, condition, own)));
            }
        }
        if (this == FLAGS && sites.size() > MAX_FLAGGED_SITES) {
            return hints.flags().stream()
                    .limit(MAX_FLAGGED_SITES)
                    .map(flag -> new Site(Place.EVERYWHERE, flag, general))
                    .toList();
        }
        List<Term> indicators = indicators(system);
        if (this == PLACES && !indicators.isEmpty() && !hints.quantities().isEmpty()) {
            sites.add(new Site(Place.EVERYWHERE, Terms.TRUE, new Templates(hints, thresholds, data, indicators)));
        }
        return sites;
    }

    private Stream<Term> conditions(Hints hints, Templates templates) {
        return this == FLAGS
                ? hints.flags().stream().filter(flag -> templates.symbols().containsAll(Terms.freeSymbols(flag)))
                : Stream.of(Terms.TRUE);
    }

    private static Set<Symbol> usedBy(Part part, Knowledge known, Set<Symbol> data) {
        Set<Symbol> used = new LinkedHashSet<>(known.system().data().constants());
        if (!(known.problem().bad() instanceof Deadlock)) {
            used.addAll(Terms.freeSymbols(known.bad()));
        }
        for (Step step : known.system().steps()) {
            if (step.moves().stream().anyMatch(move -> move.part() == part.index())) {
                used.addAll(Terms.freeSymbols(step.guard()));
                used.addAll(step.update().asMap().keySet());
                used.addAll(Terms.freeSymbols(step.update().asMap().values()));
            }
        }
        used.retainAll(data);
        return used;
    }

    private static List<Term> indicators(TransitionSystem system) {
        List<Term> indicators = new Places(system)
                .all().stream()
                        .filter(place -> place.location() != Part.START)
                        .map(place -> Forms.indicator(place.formula(system)))
                        .toList();
        return system.parts().size() > 1 && indicators.size() <= MAX_INDICATORS ? indicators : List.of();
    }
}
