package dev.unstuck.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.edit.geometry.Box;
import dev.unstuck.edit.layout.Layout;
import dev.unstuck.edit.layout.LayoutFile;
import dev.unstuck.edit.layout.LayoutFormat;
import dev.unstuck.edit.layout.StoredLayout;
import dev.unstuck.edit.paint.Diagrams;
import dev.unstuck.edit.picture.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stored form of layouts. */
class LayoutFileTest {

    /** Every later release must go on reading this. */
    private static final String VERSION_1 = """
            unstuck-layout 1

            diagram plant::Pump
            node Busy at 0,200 size 300,260
            node Busy::Slow at 16,80
            node F at 400,210
            node I at 40,-10
            node Idle at 0,60
            link t1 from Idle to Busy label 40% 12,0 via -30,150 -30,170
            link t2 from Busy to Idle via 120,160
            """;

    @TempDir
    Path folder;

    @Test
    void readsAndWritesVersionOne() throws Exception {
        LayoutFile file = LayoutFormat.read(VERSION_1);
        assertEquals(
                new Box(0, 200, 300, 260),
                file.sections().get("plant::Pump").places().get("plant::Pump::Busy"));
        assertEquals(VERSION_1, LayoutFormat.write(file));
        assertEquals(file, LayoutFormat.read("\uFEFF" + VERSION_1.replace("\n", "\r\n")));
    }

    @Test
    void automaticLayoutsComeBackUnchanged() throws Exception {
        Random random = new Random(5);
        for (int i = 0; i < 10; i++) {
            LayoutFile file = new LayoutFile(
                    Map.of("M", Models.scene(Models.random(random)).layout()));
            assertEquals(file, LayoutFormat.read(LayoutFormat.write(file)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\1\2",
                "unstuck-layout 2\n",
                "unstuck-layout 1\nnode A at 1,2",
                "unstuck-layout 1\ndiagram M\n<<<<<<< HEAD",
                "unstuck-layout 1\ndiagram M\nnode A at 99999999999,2"
            })
    void aDamagedFileIsReportedAndLeftAlone(String damaged) throws IOException {
        Path layout = Files.writeString(folder.resolve("m.rct.layout"), damaged);
        List<String> warnings = new ArrayList<>();
        String svg = Diagrams.svg(
                Models.project(folder.resolve("m.rct").toString(), Models.PUMP)
                        .components()
                        .get(0),
                List.of(),
                warnings::add);
        assertTrue(svg.contains(">Idle<"));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).startsWith("m.rct.layout is ignored: line "), warnings.get(0));
        assertEquals(damaged, Files.readString(layout));
    }

    @Test
    void followsAModelWhoseFilePackageAndMachineWereRenamed() throws IOException {
        Files.writeString(folder.resolve("old.rct.layout"), VERSION_1);
        Picture picture = Models.picture(Models.PUMP.replace("plant", "works").replace("Pump", "Valve"));
        LayoutFile found = StoredLayout.beside(folder.resolve("new.rct")).file();
        assertEquals(
                new Box(0, 60, 0, 0),
                found.layoutOf(picture, List.of("works::Valve")).places().get("works::Valve::Idle"));
    }

    @Test
    void takesNothingFromAModelOrAComponentThatStillExists() throws Exception {
        Files.writeString(folder.resolve("old.rct.layout"), VERSION_1);
        Files.writeString(folder.resolve("old.rct"), Models.PUMP);
        assertEquals(StoredLayout.NONE, StoredLayout.beside(folder.resolve("new.rct")));
        Picture copy = Models.picture(Models.PUMP.replace("Pump", "Copy"));
        assertEquals(Layout.EMPTY, LayoutFormat.read(VERSION_1).layoutOf(copy, List.of("plant::Pump", "plant::Copy")));
    }
}
