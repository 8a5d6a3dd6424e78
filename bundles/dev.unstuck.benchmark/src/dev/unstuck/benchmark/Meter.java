package dev.unstuck.benchmark;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs programs in a scratch folder, under GNU time, which knows the peak memory of a process and its children. */
record Meter(Path folder) {
    static final Duration LONGEST = Duration.ofMinutes(10);

    Run run(Duration limit, String... command) throws IOException, InterruptedException, TimeoutException {
        Path memory = folder.resolve("memory.txt");
        Path output = folder.resolve("output.txt");
        List<String> timed = new ArrayList<>(List.of("time", "--quiet", "--format=%M", "--output=" + memory));
        timed.addAll(List.of(command));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(timed)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(Redirect.INHERIT)
                .start();
        if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
            process.descendants().toList().forEach(ProcessHandle::destroyForcibly);
            process.waitFor();
            throw new TimeoutException(command[0] + " took more than " + limit.toSeconds() + " s");
        }
        Duration time = Duration.ofNanos(System.nanoTime() - start);
        return new Run(
                new Cost(time, Long.parseLong(Files.readString(memory).strip())),
                process.exitValue(),
                Files.readString(output));
    }

    /** Runs a program that must succeed. */
    Run require(Duration limit, String... command) throws IOException, InterruptedException, TimeoutException {
        Run run = run(limit, command);
        if (run.status() != 0) {
            throw new IOException(String.join(" ", command) + " failed. " + run.output());
        }
        return run;
    }

    /** A finished program. */
    record Run(Cost cost, int status, String output) {}
}
