package dev.unstuck.benchmark;

import dev.unstuck.verify.api.Verdict;
import java.util.function.IntFunction;

/** The benchmark models, at any size, in RoboChart and as the same system in Promela. The component is {@code Top}. */
public enum Family {
    /** States whose guards cover an unbounded integer. Promela has none, so it reads only -8 to 8. */
    RING(Verdict.PROVED, Machines::ring, Machines::ringForSpin),
    /** Jobs that move between three counters, whose sum is the invariant. */
    POOL(Verdict.PROVED, Machines::pool, Machines::poolForSpin),
    /** One deadlock, as many steps deep as the size. */
    FUSE(Verdict.VIOLATED, Machines::fuse, Machines::fuseForSpin),
    /** Dining philosophers, the last of them left-handed. */
    DINERS(Verdict.PROVED, size -> new DiningTable(size, true).roboChart(), size -> new DiningTable(size, true)
            .promela()),
    /** Dining philosophers who are all right-handed. */
    STARVING(Verdict.VIOLATED, size -> new DiningTable(size, false).roboChart(), size -> new DiningTable(size, false)
            .promela());

    private final Verdict verdict;
    private final IntFunction<String> roboChart;
    private final IntFunction<String> promela;

    Family(Verdict verdict, IntFunction<String> roboChart, IntFunction<String> promela) {
        this.verdict = verdict;
        this.roboChart = roboChart;
        this.promela = promela;
    }

    public Verdict verdict() {
        return verdict;
    }

    public String roboChart(int size) {
        return roboChart.apply(size);
    }

    public String promela(int size) {
        return promela.apply(size);
    }
}
