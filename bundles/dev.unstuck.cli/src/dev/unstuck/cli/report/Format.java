package dev.unstuck.cli.report;

import java.io.PrintWriter;
import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
    TEXT,
    JSON,
    SARIF,
    JUNIT,
    HTML;

    public ReportWriter writer(PrintWriter out, Style style) {
        return switch (this) {
            case TEXT -> new TextReport(out, style);
            case JSON -> new JsonReport(out);
            case SARIF -> new SarifReport(out, style);
            case JUNIT -> new JunitReport(out, style);
            case HTML -> new HtmlReport(out, style);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
