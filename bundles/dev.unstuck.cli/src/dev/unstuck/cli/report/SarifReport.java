package dev.unstuck.cli.report;

import dev.unstuck.language.project.Diagnostic;
import dev.unstuck.language.project.SourceRange;
import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Verdict;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** SARIF 2.1.0, for code-scanning tools. It lists problems only, since those tools raise an alert for each result. */
record SarifReport(PrintWriter out, Style style) implements ReportWriter {
    @Override
    public void finish(Report report) throws IOException {
        List<Alert> alerts = Stream.concat(
                        report.diagnostics().stream().map(SarifReport::alert),
                        report.results().stream()
                                .filter(result -> result.verdict() != Verdict.PROVED)
                                .map(this::alert))
                .toList();
        List<String> rules = alerts.stream().map(Alert::rule).distinct().toList();
        Json.document(
                out, json -> json.put("version", "2.1.0").objects("runs", List.of(report), (run, ignored) -> run.object(
                                "tool", tool -> tool.object("driver", driver -> driver(driver, rules)))
                        .put("columnKind", "utf16CodeUnits")
                        .objects("results", alerts, SarifReport::write)
                        .object("properties", properties -> properties.put("summary", Words.summary(report)))));
    }

    private static void driver(Json json, List<String> rules) throws IOException {
        json.put("name", Product.NAME)
                .put("version", Product.VERSION)
                .objects("rules", rules, (rule, id) -> rule.put("id", id));
    }

    private static Alert alert(Diagnostic diagnostic) {
        SourceRange place = new SourceRange(
                diagnostic.file(), diagnostic.offset(), diagnostic.length(), diagnostic.line(), diagnostic.column());
        return new Alert(
                diagnostic.code(),
                Words.severity(diagnostic),
                new Note(place, diagnostic.message()),
                List.of(),
                List.of());
    }

    private Alert alert(Result result) {
        String message = result.verdict().id() + ": " + Words.title(result.task()) + ". " + result.reason();
        return new Alert(
                result.task().property(),
                result.verdict() == Verdict.VIOLATED ? "error" : "warning",
                new Note(result.place(), message.strip()),
                result.findings().stream()
                        .map(finding -> new Note(finding.origin().range(), finding.message()))
                        .distinct()
                        .toList(),
                result.traces().stream().map(trace -> flow(result, trace)).toList());
    }

    private List<Note> flow(Result result, Trace trace) {
        List<Note> steps = new ArrayList<>();
        for (TraceRow row : TraceRow.of(trace, style.fullTrace())) {
            List<Origin> origins = row.isGap()
                    ? List.of()
                    : trace.entries().get(Integer.parseInt(row.number())).origins();
            String text = Stream.of(row.event(), row.states(), row.values())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("; "));
            steps.add(new Note(
                    origins.isEmpty() ? result.task().range() : origins.get(0).range(), text));
        }
        trace.blocked().forEach(blocked -> steps.add(new Note(blocked.origin().range(), blocked.reason())));
        return steps;
    }

    private static void write(Json json, Alert alert) throws IOException {
        json.put("ruleId", alert.rule())
                .put("level", alert.level())
                .object("message", message -> message.put("text", alert.note().text()))
                .objects("locations", List.of(alert.note().place()), SarifReport::location)
                .objects("relatedLocations", alert.related(), SarifReport::note)
                .objects(
                        "codeFlows",
                        alert.flows(),
                        (flow, steps) -> flow.objects("threadFlows", List.of(steps), SarifReport::thread));
    }

    private static void thread(Json json, List<Note> steps) throws IOException {
        json.objects("locations", steps, (item, step) -> item.object("location", location -> note(location, step)));
    }

    private static void note(Json json, Note note) throws IOException {
        location(json.object("message", message -> message.put("text", note.text())), note.place());
    }

    private static void location(Json json, SourceRange place) throws IOException {
        json.object("physicalLocation", location -> location.object(
                        "artifactLocation", artifact -> artifact.put("uri", uri(place.path())))
                .object("region", region -> region.put("startLine", place.line())
                        .put("startColumn", place.column())));
    }

    /** A relative path stays relative, so that it names a file of the repository. */
    private static String uri(String path) {
        String encoded = Stream.of(path.replace(File.separatorChar, '/').split("/", -1))
                .map(segment ->
                        URLEncoder.encode(segment, StandardCharsets.UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("/"));
        return new File(path).isAbsolute() ? new File(path).toURI().toASCIIString() : encoded;
    }

    private record Note(SourceRange place, String text) {}

    private record Alert(String rule, String level, Note note, List<Note> related, List<List<Note>> flows) {}
}
