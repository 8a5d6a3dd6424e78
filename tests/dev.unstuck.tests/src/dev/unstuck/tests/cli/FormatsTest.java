package dev.unstuck.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** The same findings in each format, from a folder whose name needs escaping in all of them. */
class FormatsTest {
    @TempDir
    Path temporary;

    private Path folder;
    private Path stuck;

    @BeforeEach
    void writeProject() throws IOException {
        folder = temporary.resolve("<b> & \"100%\"");
        Models.write(folder, "Good.rct", Models.proved("Good"));
        stuck = Models.write(folder, "Stuck.rct", Models.violated("Stuck"));
    }

    @Test
    void jsonHasTheDocumentedMembers() {
        JsonObject result =
                Run.of("verify", "--format", "json", stuck).all("results").get(0);
        assertEquals(
                List.of(stuck.toString(), "Stuck", "machine", "deadlock-free", "violated"),
                Stream.of("file", "component", "kind", "property", "verdict")
                        .map(name -> result.get(name).getAsString())
                        .toList());
        assertTrue(result.keySet().containsAll(List.of("method", "millis", "reason", "notes")), result.toString());
        JsonArray trace = result.getAsJsonArray("trace");
        JsonObject last = trace.get(trace.size() - 1).getAsJsonObject();
        assertEquals("read?7", last.get("event").getAsString());
        assertEquals("[\"S\"]", last.get("active").toString());
        assertEquals("7", last.getAsJsonObject("values").get("x").getAsString());
    }

    @Test
    void textGivesPlaceTraceAndSummary() {
        String text = Run.of("verify", folder).out();
        assertTrue(text.contains(stuck + ":6:9: violated: machine Stuck: deadlock-free"), text);
        assertTrue(text.contains("read?7"), text);
        assertTrue(text.strip().endsWith("1 proved, 1 violated in 2 files."), text);
    }

    @Test
    void textUnderlinesAnError() throws IOException {
        List<String> lines = Run.of("check", Models.write(temporary, "M.rct", Models.loop("M", "nowhere")))
                .out()
                .lines()
                .toList();
        assertEquals(" ".repeat(lines.get(1).indexOf("nowhere")) + "^^^^^^^", lines.get(2));
    }

    @Test
    void textLeavesOutTheMiddleOfALongTrace() {
        Path rover = Models.EXAMPLES.resolve("deep-deadlock");
        String text = Run.of("verify", rover).out();
        assertTrue(text.lines().count() < 50 && text.contains("more steps") && text.contains("charge = -2"), text);
        assertTrue(Run.of("verify", rover, "--full-trace").out().lines().count() > 334);
    }

    @Test
    void textNamesABufferInAWord() throws IOException {
        Path file = Models.write(temporary, "C.rct", """
                stm A { event e initial I state S { entry e } transition t { from I to S } }
                stm B { event e initial I state S { } state T { }
                  transition t { from I to S } transition u { from S to T trigger e } }
                controller C { sref a = A sref b = B connection a on e to b on e ( _async ) }
                """);
        String text = Run.of("verify", file, "--component", "C").out();
        assertTrue(text.contains("a → buffer: e") && text.contains("buffer → b: e"), text);
    }

    @Test
    void sarifListsOnlyProblems() {
        JsonArray alerts =
                Run.of("verify", "--format", "sarif", folder).all("runs").get(0).getAsJsonArray("results");
        assertEquals(1, alerts.size());
        JsonObject alert = alerts.get(0).getAsJsonObject();
        JsonObject place =
                alert.getAsJsonArray("locations").get(0).getAsJsonObject().getAsJsonObject("physicalLocation");
        assertEquals(
                stuck,
                Path.of(URI.create(
                        place.getAsJsonObject("artifactLocation").get("uri").getAsString())));
        assertEquals(6, place.getAsJsonObject("region").get("startLine").getAsInt());
        assertEquals("error", alert.get("level").getAsString());
        assertTrue(alert.get("codeFlows").toString().contains("read?7"));
    }

    @Test
    void junitCountsProofsViolationsAndErrors() throws IOException, XPathExpressionException {
        Models.write(folder, "Wrong.rct", Models.loop("Wrong", "x < true"));
        String xml = Run.of("verify", "--format", "junit", folder).out();
        assertEquals("6 1 1 1", query(xml, "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', /*/@skipped)"));
        assertEquals(stuck.toString(), query(xml, "//testcase[failure]/@classname"));
        assertTrue(query(xml, "//failure").contains("read?7"), xml);
    }

    @Test
    void htmlStandsAlone() {
        String page = Run.of("verify", "--format", "html", folder).out();
        assertEquals(2, Pattern.compile("<svg").matcher(page).results().count());
        assertTrue(page.contains("<td>read?7</td>") && page.contains("&lt;b&gt; &amp; &quot;100%&quot;"), page);
        assertFalse(
                Pattern.compile("<b>|<script|<link|src=|href=\"[^#]")
                        .matcher(page)
                        .find(),
                page);
    }

    private static String query(String xml, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, new InputSource(new StringReader(xml)));
    }
}
