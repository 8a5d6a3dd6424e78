package dev.unstuck.benchmark;

import dev.unstuck.verify.api.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;

/** Spin's cost on a model: generating the verifier, compiling it and searching, at the better of -O0 and -O2. */
record Spin(Meter meter, int runs) {
    /** A run that takes longer is timed only once. */
    private static final Duration LONG_RUN = Duration.ofSeconds(20);

    /** Just deep enough for each model: a search that is cut off proves nothing, and spare depth costs Spin time. */
    private static final Map<Family, String> DEPTH = Map.of(
            Family.RING,
            "-m10000",
            Family.POOL,
            "-m20000",
            Family.FUSE,
            "-m20000",
            Family.DINERS,
            "-m10000000",
            Family.STARVING,
            "-m300000");

    Cost measure(Model model) throws IOException, InterruptedException, TimeoutException {
        Files.writeString(meter.folder().resolve("model.pml"), model.family().promela(model.size()));
        // The likely winner goes first, so that the other level can be stopped as soon as it has lost.
        List<String> levels = model.family() == Family.RING ? List.of("-O0", "-O2") : List.of("-O2", "-O0");
        Cost first = once(model, levels.get(0), Meter.LONGEST);
        Optional<Cost> better = beating(first, model, levels.get(1));
        List<Cost> costs = new ArrayList<>(List.of(better.orElse(first)));
        while (costs.size() < runs && costs.get(0).time().compareTo(LONG_RUN) < 0) {
            costs.add(once(model, levels.get(better.isPresent() ? 1 : 0), Meter.LONGEST));
        }
        return Cost.typical(costs);
    }

    private Optional<Cost> beating(Cost rival, Model model, String level) throws IOException, InterruptedException {
        try {
            return Optional.of(once(model, level, rival.time()))
                    .filter(cost -> cost.time().compareTo(rival.time()) < 0);
        } catch (TimeoutException lost) {
            return Optional.empty();
        }
    }

    private Cost once(Model model, String level, Duration limit)
            throws IOException, InterruptedException, TimeoutException {
        Cost generate = meter.require(limit, "spin", "-a", "model.pml").cost();
        Cost compile = meter.require(limit, "gcc", level, "-pipe", "-w", "-DSAFETY", "-o", "pan", "pan.c")
                .cost();
        Meter.Run search = meter.run(limit, "./pan", "-n", DEPTH.get(model.family()));
        model.expect(verdict(search.output()).id());
        return generate.then(compile).then(search.cost());
    }

    private static Verdict verdict(String output) {
        if (output.contains("pan:1: invalid end state")) {
            return Verdict.VIOLATED;
        }
        boolean cutOff = output.contains("too small") || output.contains("Search not completed");
        return output.contains("errors: 0") && !cutOff ? Verdict.PROVED : Verdict.UNKNOWN;
    }
}
