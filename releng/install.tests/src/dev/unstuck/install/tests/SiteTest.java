package dev.unstuck.install.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** What the update site offers. */
class SiteTest {
    @Test
    void onlyTheSiriusFeatureRequiresSirius() throws IOException {
        try (ZipFile site = new ZipFile(Program.CHECKOUT
                        .resolve("releng/site/target/repository/content.jar")
                        .toFile());
                InputStream content = site.getInputStream(site.getEntry("content.xml"))) {
            List<String> units = Stream.of(
                            new String(content.readAllBytes(), StandardCharsets.UTF_8).split("<unit id='"))
                    .filter(unit -> Pattern.compile(
                                    "<required [^>]*name='org\\.eclipse\\.sirius(?![^>]*optional='true')")
                            .matcher(unit)
                            .find())
                    .map(unit -> unit.substring(0, unit.indexOf('\'')))
                    .toList();
            assertEquals(List.of("dev.unstuck.sirius.feature.feature.group"), units);
        }
    }
}
