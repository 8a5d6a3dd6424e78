package dev.unstuck.tests.differential;

import dev.unstuck.verify.api.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** How the verdicts of a run compare with the truth. */
final class Tally {
    private final Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    private final List<Long> undecided = new ArrayList<>();
    private final List<String> disagreements = new ArrayList<>();

    void add(Trial trial, Verdict verdict, boolean holds) {
        counts.merge(verdict, 1, Integer::sum);
        if (verdict == (holds ? Verdict.VIOLATED : Verdict.PROVED)) {
            disagree(trial, "it is wrongly " + verdict.id());
        } else if (verdict != Verdict.PROVED && verdict != Verdict.VIOLATED) {
            undecided.add(trial.seed());
        }
    }

    void disagree(Trial trial, String how) {
        disagreements.add(
                "seed " + trial.seed() + ": " + how + "\n" + trial.source().text());
    }

    int count(Verdict verdict) {
        return counts.getOrDefault(verdict, 0);
    }

    List<String> disagreements() {
        return disagreements;
    }

    @Override
    public String toString() {
        return counts + ", " + disagreements.size() + " disagreements, undecided seeds " + undecided;
    }
}
