package dev.unstuck.verify.session;

import dev.unstuck.verify.api.Task;
import dev.unstuck.verify.api.Verdict;
import dev.unstuck.verify.property.Answer;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The latest answer to each task. It forgets the oldest, and everything when memory runs short. Thread-safe. */
final class Memory {
    private static final int MOST_TASKS = 2000;

    private final Map<List<String>, SoftReference<Entry>> entries = new LinkedHashMap<>();

    /** An answer, what it is the answer to, and the time that it was given. */
    private record Entry(Fingerprint fingerprint, Duration timeLimit, Answer answer) {}

    /** An {@code unknown} is no answer to someone who allows more time. */
    Optional<Answer> recall(Task task, Question question, Duration timeLimit) {
        Entry entry = entryOf(task);
        if (entry == null || !isDecided(entry.answer()) && entry.timeLimit().compareTo(timeLimit) < 0) {
            return Optional.empty();
        }
        Fingerprint now = new Fingerprint(question);
        if (!entry.fingerprint().matches(now)) {
            return Optional.empty();
        }
        Answer answer = entry.answer();
        return Optional.of(
                answer.findings().isEmpty()
                        ? answer
                        : answer.relocated(entry.fingerprint().movesTo(now)));
    }

    /** What the induction rule has proved by itself is not kept here: the proof cache has each of its obligations. */
    void keep(Task task, Question question, Duration timeLimit, Answer answer) {
        if (question.subject().wasSystemNeeded()) {
            put(task, new Entry(new Fingerprint(question), timeLimit, answer));
        }
    }

    private synchronized Entry entryOf(Task task) {
        SoftReference<Entry> reference = entries.get(keyOf(task));
        return reference == null ? null : reference.get();
    }

    private synchronized void put(Task task, Entry entry) {
        entries.remove(keyOf(task));
        entries.put(keyOf(task), new SoftReference<>(entry));
        if (entries.size() > MOST_TASKS) {
            entries.remove(entries.keySet().iterator().next());
        }
    }

    private static boolean isDecided(Answer answer) {
        return answer.verdict() != Verdict.UNKNOWN
                && answer.findings().stream().noneMatch(finding -> finding.verdict() == Verdict.UNKNOWN);
    }

    private static List<String> keyOf(Task task) {
        return List.of(task.file(), task.component(), task.property(), task.assertion());
    }
}
