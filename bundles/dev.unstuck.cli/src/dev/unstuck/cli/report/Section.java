package dev.unstuck.cli.report;

import dev.unstuck.semantics.run.Trace;
import dev.unstuck.verify.api.Evidence;
import dev.unstuck.verify.api.Finding;
import dev.unstuck.verify.api.Result;
import java.util.List;
import java.util.stream.Stream;

/** A titled list that explains a result, such as its invariant or the false guards at the end of its trace. */
record Section(String title, List<String> lines) {
    /** What a result rests on, beside its traces. */
    static List<Section> of(Result result) {
        Evidence evidence = result.evidence();
        return filled(
                new Section(
                        "Found",
                        result.findings().stream()
                                .filter(finding -> !isSaidElsewhere(result, finding))
                                .map(finding -> Words.place(finding.origin().range()) + ": " + finding.message())
                                .toList()),
                new Section("Invariant", evidence.invariant()),
                new Section("Postconditions used", evidence.postconditions()),
                new Section(
                        "Certificate",
                        Stream.of(evidence.certificate(), evidence.whyNoCertificate())
                                .filter(text -> !text.isEmpty())
                                .toList()),
                new Section("Notes", result.notes()));
    }

    /** What a trace takes for granted. */
    static List<Section> before(Trace trace) {
        return filled(
                new Section("Constants", Words.equations(trace.constants())),
                new Section("Relies on", trace.reliedOn()));
    }

    /** Why a trace ends. */
    static List<Section> after(Trace trace) {
        return filled(new Section(
                "Cannot go on",
                trace.blocked().stream()
                        .map(blocked -> Words.place(blocked.origin().range()) + ": " + blocked.reason())
                        .toList()));
    }

    private static boolean isSaidElsewhere(Result result, Finding finding) {
        return result.reason().contains(finding.message())
                || result.traces().stream()
                        .flatMap(trace -> trace.blocked().stream())
                        .anyMatch(blocked -> finding.message().contains(blocked.reason()));
    }

    private static List<Section> filled(Section... sections) {
        return Stream.of(sections).filter(section -> !section.lines().isEmpty()).toList();
    }
}
