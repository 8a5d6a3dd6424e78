package dev.unstuck.verify.proof;

import dev.unstuck.semantics.term.Linear;
import dev.unstuck.semantics.term.Op;
import dev.unstuck.semantics.term.Sorts;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.Stream;

/** The shapes of the facts to seek about some symbols. */
final class Templates {

    private static final int MAX_CANDIDATES = 400;
    private static final int MAX_QUANTITIES = 64;
    private static final int MAX_PAIRED_QUANTITIES = 5;
    private static final int MAX_FORMS = 96;

    private final Set<Symbol> symbols;
    private final List<Term> candidates = new ArrayList<>();
    private final List<Term> quantities = new ArrayList<>();
    private final List<Ranged> forms = new ArrayList<>();

    private record Ranged(Linear form, NavigableSet<Value> thresholds, BigInteger modulus) {}

    /** @param indicators further numbers, about control, that equalities may mention */
    Templates(Hints hints, Thresholds thresholds, Set<Symbol> symbols, List<Term> indicators) {
        this.symbols = symbols;
        List<Term> conditions = about(hints.conditions()).limit(MAX_CANDIDATES).toList();
        conditions.forEach(condition -> candidates.addAll(List.of(condition, Terms.not(condition))));
        about(hints.quantities()).limit(MAX_QUANTITIES).forEach(quantities::add);
        formsOf(conditions).stream()
                .limit(MAX_FORMS)
                .forEach(form -> forms.add(new Ranged(form, thresholds.of(form), thresholds.modulusOf(form))));
        quantities.addAll(indicators);
    }

    Set<Symbol> symbols() {
        return symbols;
    }

    /** The strongest facts of each shape that hold in one state. */
    List<Domain> domains(Sample first) {
        List<Domain> domains = new ArrayList<>();
        domains.add(new AffineHull(quantities, first));
        domains.add(new Candidates(candidates, first));
        for (Ranged ranged : forms) {
            Linear form = ranged.form();
            domains.add(new Bound(form, Op.AT_MOST, ranged.thresholds(), first));
            domains.add(new Bound(form, Op.AT_LEAST, ranged.thresholds().descendingSet(), first));
            if (form.coefficients().keySet().stream().allMatch(atom -> Sorts.isInteger(atom.sort()))) {
                domains.add(new Congruence(form, ranged.modulus(), first));
            }
        }
        return domains;
    }

    /** Each quantity, what each guard compares, and among few quantities every difference. */
    private Set<Linear> formsOf(List<Term> conditions) {
        Set<Linear> found = new LinkedHashSet<>();
        quantities.forEach(quantity -> found.add(Forms.atom(quantity)));
        conditions.forEach(condition -> Linear.ofComparison(condition).ifPresent(form -> add(found, form)));
        if (quantities.size() <= MAX_PAIRED_QUANTITIES) {
            for (Term one : quantities) {
                quantities.forEach(other -> add(found, Forms.atom(one).minus(Forms.atom(other))));
            }
        }
        return found;
    }

    private static void add(Set<Linear> found, Linear form) {
        Linear plain = Forms.primitive(Forms.withoutConstant(form));
        if (!plain.coefficients().isEmpty() && !found.contains(plain.times(Terms.integer(-1)))) {
            found.add(plain);
        }
    }

    private Stream<Term> about(Collection<Term> terms) {
        return terms.stream().filter(term -> symbols.containsAll(Terms.freeSymbols(term)));
    }
}
