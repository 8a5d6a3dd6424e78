package dev.unstuck.builder;

import dev.unstuck.language.project.Diagnostic;
import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Task;
import dev.unstuck.verify.api.Verdict;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Says a result in words, the same in markers, views and notices. */
public final class Wording {

    private Wording() {}

    /** Such as "GasAnalysis can deadlock". */
    public static String headline(Result result) {
        Task task = result.task();
        if (task.isClaim()) {
            String claim = (task.property().equals(Task.CONTRACT) ? "Contract " : "Assertion ") + task.assertion();
            return claim + outcome(result.verdict(), " holds", " is violated");
        }
        if (task.property().equals(Property.DEADLOCK_FREE.id())) {
            return switch (result.verdict()) {
                case PROVED -> nameOf(task) + " is deadlock-free";
                case VIOLATED -> nameOf(task) + " can deadlock";
                case UNKNOWN -> "Unknown whether " + nameOf(task) + " can deadlock";
                case UNSUPPORTED -> nameOf(task) + " cannot be verified";
            };
        }
        return nameOf(task) + ": '" + task.property() + "'" + outcome(result.verdict(), " is proved", " is violated");
    }

    /** The last part of the component's qualified name: real packages have long names. */
    public static String nameOf(Task task) {
        return task.component().substring(task.component().lastIndexOf(':') + 1);
    }

    /** The headline and the reason, on one line. */
    public static String explanation(Result result) {
        String reason = result.reason().strip().replaceAll("\\s*\\R\\s*", " ");
        return reason.isEmpty() ? headline(result) : headline(result) + ". " + reason;
    }

    /** An error with its file and line. */
    public static String located(Diagnostic error) {
        return error.file() + ", line " + error.line() + ": " + error.message();
    }

    /** Such as "2 proved, 1 violated". */
    public static String tally(List<Result> results) {
        Map<Verdict, Long> counts =
                results.stream().collect(Collectors.groupingBy(Result::verdict, TreeMap::new, Collectors.counting()));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().id())
                .collect(Collectors.joining(", "));
    }

    private static String outcome(Verdict verdict, String proved, String violated) {
        return switch (verdict) {
            case PROVED -> proved;
            case VIOLATED -> violated;
            case UNKNOWN -> " is undecided";
            case UNSUPPORTED -> " cannot be checked";
        };
    }
}
