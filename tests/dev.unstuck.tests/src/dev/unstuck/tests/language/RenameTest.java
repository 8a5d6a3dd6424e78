package dev.unstuck.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.language.editor.Rename;
import dev.unstuck.language.editor.TextEdit;
import dev.unstuck.language.project.Project;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Renaming across files. */
class RenameTest {

    private static Rename rename(Project project, String qualified, String newName) {
        return Rename.of(project, project.find(qualified).orElseThrow(), newName);
    }

    private static List<String> applied(Project project, Rename rename) {
        assertEquals(Optional.empty(), rename.refusal());
        return project.sources().stream()
                .map(each -> TextEdit.apply(each.text(), rename.edits().getOrDefault(each.path(), List.of())))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "demo::rover::Pilot,Pilot",
        "demo::rover::Pilot::Busy,Busy",
        "demo::rover::Shared::LIMIT,LIMIT",
        "demo::rover::Mode,Mode",
        "demo::rover::Mode::Idle,Idle",
        "demo::rover::Brain::pilot,pilot",
        "demo::rover::drive,drive",
        "demo::rover::Motors::drive,drive",
        "demo::rover::Pilot::ping,ping",
        "Valve::read,read",
        "Valve::Check,Check"
    })
    void everyUseInEveryFileFollows(String qualified, String word) {
        Project project = Models.clean(Samples.project());
        assertEquals(
                project.sources().stream()
                        .map(each -> each.text().replaceAll("\\b" + word + "\\b", "Fresh"))
                        .toList(),
                applied(project, rename(project, qualified, "Fresh")));
    }

    @Test
    void aRequiredVariableAndItsOwnersAreRenamedTogether() {
        String model = "interface R { var v : int } stm M { requires R " + Models.START
                + " } controller C { var v : int sref m = M }";
        String other = "stm Other { var v : int " + Models.START + " }";
        Project project = Models.clean("a.rct", model, "b.rct", other);
        assertEquals(List.of(model.replace(" v ", " w "), other), applied(project, rename(project, "C::v", "w")));
    }

    static Stream<Arguments> refusals() {
        return Models.table("""
                Valve::x ¦ 2x ¦ is not a name
                Valve::x ¦ ¦ cannot be empty
                Valve::x ¦ finals ¦ is a keyword
                Valve::x ¦ log ¦ already in use
                Valve::Check ¦ Done ¦ already in use
                Valve::Check ¦ t1 ¦ already in use
                Valve::x ¦ low ¦ would change what 'low' means on line 16 of valve.stm
                rate ¦ size ¦ would change what 'size' means""");
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void aBadNameIsRefusedWithItsReason(String qualified, String newName, String reason) {
        Rename rename = rename(Models.clean("valve.stm", Samples.STM), qualified, newName);
        assertTrue(rename.refusal().orElse("").contains(reason), rename::toString);
        assertEquals(Map.of(), rename.edits());
    }

    @Test
    void brokenTextThatMayUseTheNameStopsARename() {
        Project project = Models.load("a.rct", "type T", "b.rct", "interface I { var : T }");
        assertTrue(rename(project, "T", "U").refusal().orElseThrow().contains("syntax error in b.rct"));
    }
}
