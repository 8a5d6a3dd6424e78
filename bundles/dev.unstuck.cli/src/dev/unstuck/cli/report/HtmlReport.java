package dev.unstuck.cli.report;

import dev.unstuck.edit.paint.Diagrams;
import dev.unstuck.language.project.Component;
import dev.unstuck.language.project.Input;
import dev.unstuck.semantics.run.Trace;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.api.Task;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** One page with verdicts, diagrams and traces. It runs no script and loads nothing, so it can be mailed or archived. */
final class HtmlReport implements ReportWriter {
    private final PrintWriter out;
    private final Style style;
    private final List<String> drawings = new ArrayList<>();
    private List<Component> components = List.of();

    HtmlReport(PrintWriter out, Style style) {
        this.out = out;
        this.style = style;
    }

    @Override
    public void read(Input input) {
        components = input.project().components();
    }

    @Override
    public void decided(Result result) {
        Task task = result.task();
        drawings.add(components.stream()
                .filter(component -> component.name().equals(task.component())
                        && (task.isClaim() || component.path().equals(task.file())))
                .findFirst()
                .map(component -> drawing(component, result))
                .orElse(""));
    }

    @Override
    public void finish(Report report) throws IOException {
        out.println("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
        out.println("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        out.println("<title>Unstuck report</title>\n<style>\n" + styleSheet() + "</style>\n</head>\n<body>");
        print("<h1>Unstuck report</h1>\n<p class=\"summary\">%s</p>", Words.summary(report));
        overview(report);
        for (int index = 0; index < report.results().size(); index++) {
            details(index, report.results().get(index));
        }
        print("<footer>%s %s</footer>\n</body>\n</html>", Product.NAME, Product.VERSION);
    }

    private static String drawing(Component component, Result result) {
        StringBuilder captions = new StringBuilder();
        String svg =
                Diagrams.svg(component, List.of(result), warning -> captions.append(Markup.fill("<p>%s</p>", warning)));
        return svg + captions;
    }

    private void overview(Report report) {
        String row =
                "<tr><td><span class=\"badge %1$s\">%1$s</span></td><td>%2$s</td><td class=\"faint\">%3$s</td></tr>";
        out.println("<table>");
        for (int index = 0; index < report.results().size(); index++) {
            Result result = report.results().get(index);
            print(
                    row.replace("%2$s", "<a href=\"#result-%4$s\">%2$s</a>"),
                    result.verdict().id(),
                    Words.title(result.task()),
                    Words.place(result.place()),
                    index);
        }
        report.withheld()
                .forEach(task ->
                        print(row, "withheld", Words.title(task) + ". " + Words.WITHHELD, Words.place(task.range())));
        report.diagnostics()
                .forEach(diagnostic ->
                        print(row, Words.severity(diagnostic), Words.message(diagnostic), Words.place(diagnostic)));
        out.println("</table>");
    }

    private void details(int index, Result result) {
        print(
                "<section id=\"result-%1$s\">\n<h2><span class=\"badge %2$s\">%2$s</span> %3$s</h2>",
                index, result.verdict().id(), Words.title(result.task()));
        print(
                "<p class=\"faint\">%s · %s</p>\n<p>%s</p>",
                Words.place(result.place()), Words.effort(result), result.reason());
        if (!drawings.get(index).isEmpty()) {
            out.println("<figure>" + drawings.get(index) + "</figure>");
        }
        Section.of(result).forEach(this::list);
        result.traces().forEach(this::trace);
        out.println("</section>");
    }

    private void trace(Trace trace) {
        Section.before(trace).forEach(this::list);
        out.println(
                "<h3>Trace</h3>\n<table class=\"trace\">\n<tr><th>Step</th><th>Event</th><th>Enters</th><th>Changes</th></tr>");
        for (TraceRow row : TraceRow.of(trace, style.fullTrace())) {
            print(
                    "<tr><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>",
                    row.number(), row.event(), row.states(), row.values());
        }
        out.println("</table>");
        Section.after(trace).forEach(this::list);
    }

    private void list(Section section) {
        print("<h3>%s</h3>\n<ul>", section.title());
        section.lines().forEach(line -> print("<li>%s</li>", line));
        out.println("</ul>");
    }

    private void print(String template, Object... texts) {
        out.println(Markup.fill(template, texts));
    }

    private static String styleSheet() throws IOException {
        try (InputStream sheet = HtmlReport.class.getResourceAsStream("report.css")) {
            return new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
