package dev.unstuck.builder.marker;

import dev.unstuck.builder.StoredResult;
import dev.unstuck.builder.Wording;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Task;
import dev.unstuck.verify.api.Verdict;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;

/** Decides which markers a result gets. */
final class VerdictMarks {

    private VerdictMarks() {}

    static Stream<Markers.Mark> of(StoredResult stored) {
        Result result = stored.result();
        Task task = result.task();
        if (result.verdict() == Verdict.PROVED) {
            return Stream.empty();
        }
        if (task.isClaim() || task.property().equals(Property.DEADLOCK_FREE.id())) {
            int severity = result.verdict() == Verdict.VIOLATED ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING;
            return Stream.of(mark(stored, result.place(), severity, Wording.explanation(result)));
        }
        List<Markers.Mark> certain = result.findings().stream()
                .filter(finding -> finding.verdict() == Verdict.VIOLATED)
                .map(finding -> mark(stored, finding.origin().range(), IMarker.SEVERITY_WARNING, finding.message()))
                .toList();
        // Nobody asked for reachability, so only what is certain is worth a marker.
        if (!certain.isEmpty() || task.property().equals(Property.REACHABLE.id())) {
            return certain.stream();
        }
        return Stream.of(mark(stored, result.place(), IMarker.SEVERITY_WARNING, Wording.explanation(result)));
    }

    private static Markers.Mark mark(StoredResult stored, SourceRange range, int severity, String message) {
        return Markers.Mark.at(range, severity, message, Map.of(Markers.RESULT, stored.key()));
    }
}
