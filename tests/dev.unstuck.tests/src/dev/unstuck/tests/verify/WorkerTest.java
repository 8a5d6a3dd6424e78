package dev.unstuck.tests.verify;

import static dev.unstuck.tests.verify.Heard.expect;
import static dev.unstuck.tests.verify.Heard.machine;
import static dev.unstuck.tests.verify.Heard.request;
import static dev.unstuck.verify.api.Verdict.PROVED;
import static dev.unstuck.verify.api.Verdict.UNKNOWN;
import static dev.unstuck.verify.api.Verdict.VIOLATED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.semantics.run.Trace;
import dev.unstuck.verify.api.Cancellation;
import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Scope;
import dev.unstuck.verify.api.Task;
import dev.unstuck.verify.worker.WorkerVerifier;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verifier in a worker process, which is killed, frozen and cancelled. */
class WorkerTest {
    private static final String EASY = machine("state S { }");
    private static WorkerVerifier verifier;

    @BeforeAll
    static void start() {
        verifier = new WorkerVerifier(List.of("-XX:TieredStopAtLevel=1"));
    }

    @AfterAll
    static void closingLeavesNothingBehind() throws InterruptedException {
        ProcessHandle worker;
        Path scratch;
        try (WorkerVerifier closing = verifier) {
            Heard.from(closing, request(EASY));
            worker = closing.process().orElseThrow();
            scratch = scratchOf(worker);
        }
        assertFalse(worker.isAlive());
        assertFalse(Files.exists(scratch));
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("Unstuck worker " + worker.pid() + " ")));
    }

    @Test
    void staysWarmAndSendsWholeResults() {
        String model = "type Id function odd(id : Id, n : nat) : nat { postcondition result % 2 == 1 }\n"
                + machine("var id : Id state S { } transition t { from S to S condition odd(id, 1) != 7 }");
        Result result = Heard.from(verifier, request(model)).only();
        ProcessHandle worker = verifier.process().orElseThrow();
        expect(VIOLATED, result);
        Trace trace = result.trace().orElseThrow();
        assertEquals("S", trace.blocked().get(0).at().name());
        assertTrue(
                trace.reliedOn().contains("odd(Id#1, 1) = 7"), trace.reliedOn().toString());
        Heard.from(verifier, request(EASY));
        assertEquals(Optional.of(worker), verifier.process());
    }

    @Test
    void aKillCostsOnlyTheResultInHand() {
        Heard heard = interfering(request(HardModels.HARD_THEN_EASY), ProcessHandle::destroyForcibly);
        assertEquals(List.of(UNKNOWN, PROVED), heard.verdicts());
        expect(UNKNOWN, "process ended", heard.results().get(0));
    }

    @Test
    void aFrozenWorkerIsEnded() {
        Assumptions.assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        Heard heard = interfering(request(HardModels.CUBES).withTimeLimit(Duration.ofSeconds(1)), worker -> {
            try {
                new ProcessBuilder("/bin/sh", "-c", "kill -STOP " + worker.pid())
                        .start()
                        .onExit()
                        .join();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        // On a busy machine the worker may meet its own limit before the signal comes.
        verifier.process().ifPresent(worker -> {
            worker.destroyForcibly();
            worker.onExit().join();
        });
        expect(UNKNOWN, "time limit", heard.only());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 50, 400})
    void aCancelledRequestSaysNoMoreAndTheNextOneIsServed(int delayMillis) {
        long deadline = System.nanoTime() + Duration.ofMillis(delayMillis).toNanos();
        Heard heard = new Heard();
        assertFalse(
                verifier.verify(request(HardModels.HARD_THEN_EASY), heard, () -> System.nanoTime() - deadline >= 0));
        assertEquals(List.of(), heard.results());
        assertEquals("Top", Heard.from(verifier, request(EASY)).only().task().component());
    }

    @Test
    void aNewerRequestOnTheSameTopicCancelsTheOlder() throws InterruptedException {
        Heard older = new Heard();
        CompletableFuture<Boolean> finished = CompletableFuture.supplyAsync(
                () -> verifier.verify(request(HardModels.HARD_THEN_EASY).onTopic("p"), older, Cancellation.NEVER));
        await(() -> older.plan() != null);
        expect(VIOLATED, Heard.from(verifier, request(EASY).onTopic("p")).only());
        assertFalse(finished.join());
        assertEquals(List.of(), older.results());
    }

    @Test
    void aLackOfMemoryCostsOnlyTheResultInHand() {
        // A collector that frees nothing runs out at once, where a real one would struggle for half a minute.
        List<String> options = List.of(
                "-XX:-UseSerialGC",
                "-XX:+UnlockExperimentalVMOptions",
                "-XX:+UseEpsilonGC",
                "-Xmx200m",
                "-XX:TieredStopAtLevel=1");
        try (WorkerVerifier small = new WorkerVerifier(options)) {
            String claims = "contract huge of Huge { deadlock-free } contract easy of Easy { deadlock-free }";
            List<Result> results = Heard.from(small, request(Scope.CLAIMS, HardModels.HUGE_AND_EASY, claims))
                    .results();
            expect(UNKNOWN, "memory", results.get(0));
            expect(PROVED, results.get(1));
        }
    }

    @Test
    void aNewWorkerClearsUpAfterAParentThatIsGone() throws IOException {
        Path abandoned = Files.createTempDirectory("unstuck-worker-" + Integer.MAX_VALUE + "-");
        Path inUse = Files.createTempDirectory(
                "unstuck-worker-" + ProcessHandle.current().pid() + "-");
        try (WorkerVerifier next = new WorkerVerifier()) {
            assertTrue(next.warmUp());
        }
        assertTrue(Files.deleteIfExists(inUse));
        assertFalse(Files.deleteIfExists(abandoned));
    }

    @Test
    void aWorkerThatCannotRunIsAComplaint() {
        try (WorkerVerifier starved = new WorkerVerifier(List.of("-Xmx1k"))) {
            assertEquals(
                    1, Heard.from(starved, request(EASY)).plan().complaints().size());
        }
    }

    @Test
    void aWorkerEndsWhenItsParentsPipeCloses(@TempDir Path folder) throws IOException, InterruptedException {
        Heard.from(verifier, request(EASY));
        List<String> command = new ArrayList<>(commandOf(verifier.process().orElseThrow()));
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        command.set(command.size() - 1, scratch.toString());
        Process orphan = new ProcessBuilder(command).start();
        try {
            orphan.getOutputStream().close();
            assertTrue(orphan.waitFor(Heard.PATIENCE.toSeconds(), TimeUnit.SECONDS));
            assertFalse(Files.exists(scratch));
        } finally {
            orphan.destroyForcibly();
        }
    }

    private static Heard interfering(Request request, Consumer<ProcessHandle> deed) {
        Heard heard = new Heard() {
            @Override
            public void started(Task task) {
                if (results().isEmpty()) {
                    verifier.process().ifPresent(deed);
                }
            }
        };
        assertTrue(verifier.verify(request, heard, Cancellation.NEVER));
        return heard;
    }

    private static Path scratchOf(ProcessHandle worker) {
        List<String> command = commandOf(worker);
        return Path.of(command.get(command.size() - 1));
    }

    /** {@link ProcessHandle.Info} cuts a long command short. */
    private static List<String> commandOf(ProcessHandle worker) {
        Path file = Path.of("/proc", Long.toString(worker.pid()), "cmdline");
        Assumptions.assumeTrue(Files.isReadable(file));
        try {
            return List.of(Files.readString(file).split("\0"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < Heard.PATIENCE.toNanos(), "it never came to pass");
            Thread.sleep(10);
        }
    }
}
