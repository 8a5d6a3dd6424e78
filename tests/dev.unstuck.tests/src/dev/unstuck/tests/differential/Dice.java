package dev.unstuck.tests.differential;

import java.util.List;
import java.util.SplittableRandom;

/** Seeded choices. */
record Dice(SplittableRandom random) {
    Dice(long seed) {
        this(new SplittableRandom(seed));
    }

    /** Both ends are included. */
    int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    <T> T oneOf(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    String oneOf(String... options) {
        return oneOf(List.of(options));
    }
}
