package dev.unstuck.benchmark;

import java.time.Duration;
import java.util.Optional;

/** All that is measured of one model. Spin is left out where it could not finish. */
record Row(Model model, Cost whole, Duration warm, Optional<Cost> spin) {
    static final String HEADER = """
            | Model | Verdict | Whole process | Peak memory | Warm | Spin | Spin's peak memory | Spin ÷ whole process |
            |---|---|--:|--:|--:|--:|--:|--:|""";

    String markdown() {
        return Text.of(
                "| `%s` | %s | %s | %s | %s | %s | %s | %s |",
                model,
                model.family().verdict().id(),
                seconds(whole.time()),
                memory(whole),
                seconds(warm),
                spin.map(cost -> seconds(cost.time())).orElse("–"),
                spin.map(Row::memory).orElse("–"),
                spin.map(cost -> Text.of("%.1f", Target.ratio(cost.time(), whole.time())))
                        .orElse("–"));
    }

    Duration spinTime() {
        return spin.orElseThrow().time();
    }

    private static String seconds(Duration time) {
        return Text.of("%.3f s", time.toNanos() / 1e9);
    }

    private static String memory(Cost cost) {
        return cost.kibibytes() / 1024 + " MiB";
    }
}
