package dev.unstuck.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the tables of the benchmark page, all from one run. */
@Command(
        name = "unstuck benchmark",
        description =
                "Measure the verifier beside Spin. Needs spin, gcc and GNU time. Exits with 1 if a target is missed.",
        usageHelpWidth = 100)
public final class Benchmark implements Callable<Integer> {
    private static final String COMMAND = System.getProperty("unstuck.command");
    private static final double KIBIBYTES_PER_GIBIBYTE = 1 << 20;

    @Option(names = "--runs", paramLabel = "N", description = "Runs for each median; 3 by default.")
    private int runs = 3;

    @Option(
            names = "--print",
            arity = "2",
            paramLabel = "FAMILY SIZE",
            hideParamSyntax = true,
            description = "Only print a model: ring, pool, fuse, diners or starving.")
    private List<String> print = List.of();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private final PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmark())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println("unstuck benchmark: " + failure.getMessage());
                    return 2;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, TimeoutException {
        if (!print.isEmpty()) {
            out.println(Model.named(print.get(0), print.get(1)).text());
            return 0;
        }
        if (runs < 1) {
            throw new IOException("--runs must be at least 1");
        }
        Path folder = Files.createTempDirectory("unstuck-benchmark");
        try {
            return measure(new Meter(folder)) ? 0 : 1;
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private boolean measure(Meter meter) throws IOException, InterruptedException, TimeoutException {
        out.println(Text.of(
                "%d cores, %s on %s, Java %s, %s; medians of %d runs.\n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version().feature(),
                meter.require(Meter.LONGEST, "spin", "-V").output().split(" --")[0],
                runs));
        // An installation's first run prepares its shared classes, and is not typical.
        meter.require(Meter.LONGEST, COMMAND, "--version");
        out.println(Row.HEADER);
        Row ring = row(meter, Family.RING, 1000, true);
        Row longRing = row(meter, Family.RING, 10_000, false);
        Row smallPool = row(meter, Family.POOL, 10, true);
        Row pool = row(meter, Family.POOL, 5000, true);
        Row hugePool = row(meter, Family.POOL, 1_000_000_000, false);
        Row fuse = row(meter, Family.FUSE, 10_000, true);
        Row diners = row(meter, Family.DINERS, 14, true);
        Row manyDiners = row(meter, Family.DINERS, 100, false);
        Row starving = row(meter, Family.STARVING, 14, true);
        Row manyStarving = row(meter, Family.STARVING, 100, false);
        List<Target> targets = List.of(
                fasterThanSpin(ring, 2),
                fasterThanSpin(pool, 3),
                fasterThanSpin(diners, 10),
                warmAgainstSpin(fuse),
                warmAgainstSpin(starving),
                growth(longRing, ring, 12),
                warmGrowth(longRing, ring, 12),
                growth(hugePool, smallPool, 2),
                warmGrowth(hugePool, smallPool, 2),
                afterOneEdit(ring),
                memory(longRing, 1),
                memory(manyDiners, 2),
                memory(manyStarving, 2));
        out.println("\n" + Target.HEADER);
        targets.forEach(target -> out.println(target.markdown()));
        return targets.stream().allMatch(Target::isMet);
    }

    private Row row(Meter meter, Family family, int size, boolean withSpin)
            throws IOException, InterruptedException, TimeoutException {
        Model model = new Model(family, size);
        Row row = new Row(
                model,
                new WholeProcess(meter, COMMAND, runs).measure(model),
                new Warm(runs).measure(model),
                withSpin ? Optional.of(new Spin(meter, runs).measure(model)) : Optional.empty());
        out.println(row.markdown());
        return row;
    }

    private static Target fasterThanSpin(Row row, double factor) {
        return Target.atLeast(
                factor,
                "`" + row.model() + "`: Spin ÷ whole process",
                Target.ratio(row.spinTime(), row.whole().time()));
    }

    private static Target warmAgainstSpin(Row row) {
        return Target.atLeast(1, "`" + row.model() + "`: Spin ÷ warm", Target.ratio(row.spinTime(), row.warm()));
    }

    private static Target growth(Row large, Row small, double factor) {
        return Target.atMost(
                factor,
                Text.of("`%s` ÷ `%s`, whole process", large.model(), small.model()),
                Target.ratio(large.whole().time(), small.whole().time()));
    }

    private static Target warmGrowth(Row large, Row small, double factor) {
        return Target.atMost(
                factor,
                Text.of("`%s` ÷ `%s`, warm", large.model(), small.model()),
                Target.ratio(large.warm(), small.warm()));
    }

    private static Target memory(Row row, double gibibytes) {
        return Target.atMost(
                gibibytes,
                "`" + row.model() + "`: peak memory in GiB",
                row.whole().kibibytes() / KIBIBYTES_PER_GIBIBYTE);
    }

    /** The new guard is like no other in the ring, so no earlier answer covers it. */
    private Target afterOneEdit(Row ring) throws IOException {
        String edited = ring.model().text().replace("to S501 condition x > y + 3", "to S501 condition x > y - 100");
        return Target.atMost(
                0.1,
                "`" + ring.model() + "`: after one guard changes ÷ first run, both warm",
                Target.ratio(new Warm(runs).afterEdit(ring.model(), edited), ring.warm()));
    }
}
