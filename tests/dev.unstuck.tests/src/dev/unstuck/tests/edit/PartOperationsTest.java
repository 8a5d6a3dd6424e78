package dev.unstuck.tests.edit;

import static dev.unstuck.tests.edit.Editing.assertRefused;
import static dev.unstuck.tests.edit.Editing.change;
import static dev.unstuck.tests.edit.Editing.copy;
import static dev.unstuck.tests.edit.Editing.edited;
import static dev.unstuck.tests.edit.Editing.element;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.edit.change.Choices;
import dev.unstuck.edit.change.Operation;
import dev.unstuck.edit.label.Labels;
import dev.unstuck.language.project.Project;
import dev.unstuck.model.Composite;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The references and connections of controllers and modules. */
class PartOperationsTest {

    private static final String MODEL = """
            stm Motor { event go event done }
            controller C {
              event start
              sref m = Motor
              connection C on start to m on go
            }
            module Robot { }
            """;
    private static final String CONNECTION = "C::C.start->m.go";

    @Test
    void addsAReferenceAndConnectsIt() {
        assertEquals(
                MODEL.replace("= Motor\n", "= Motor\n  sref motor = Motor\n")
                        .replace("on go\n", "on go\n  connection m on done to motor on go\n"),
                edited(
                        MODEL,
                        new Operation.AddReference("C", "Motor"),
                        new Operation.AddConnection("C::m", "done", "C::motor", "go")));
        assertEquals(
                MODEL.replace("Robot { }", "Robot {\n  cref c = C\n}"),
                edited(MODEL, new Operation.AddReference("Robot", "C")));
    }

    @Test
    void offersWhatFits() {
        Project project = Project.load(List.of(Editing.source(MODEL)));
        Composite controller = (Composite) project.find("C").orElseThrow();
        assertEquals(List.of("Motor"), Choices.components(project, controller));
        assertEquals(List.of("go", "done"), Choices.events(controller.getParts().get(0)));
    }

    @Test
    void relabelsAConnection() {
        Operation relabel = new Operation.Relabel(CONNECTION, "start -> done async");
        String model = edited(MODEL, relabel);
        assertEquals(MODEL.replace("on go", "on done (_async)"), model);
        assertEquals(
                Map.of(CONNECTION, "C::C.start->m.done"), change(MODEL, relabel).renamed());
        assertEquals("start -> done async", Labels.of(element(model, "C::C.start->m.done")));
        assertEquals(MODEL, edited(model, new Operation.Relabel("C::C.start->m.done", "start->go")));
    }

    @Test
    void deletesAReferenceWithItsConnections() {
        assertEquals(
                MODEL.replace("  sref m = Motor\n  connection C on start to m on go\n", ""),
                edited(MODEL, new Operation.Delete(List.of("C::m"))));
    }

    @Test
    void rewiresAConnectionAndKeepsItsBuffer() {
        String buffered = MODEL.replace("on go", "on go (_async)");
        assertEquals(
                buffered.replace("C on start to m on go", "m on done to C on start"),
                edited(buffered, new Operation.Rewire(CONNECTION, "C::m", "done", "C", "start")));
    }

    @Test
    void pastesAReference() {
        assertEquals(
                MODEL.replace("= Motor\n", "= Motor\n  sref m1 = Motor\n"),
                edited(MODEL, new Operation.Paste("C", copy(MODEL, "C::m"))));
        assertRefused("does not fit", MODEL, new Operation.Paste("Motor", copy(MODEL, "C::m")));
    }

    @Test
    void refusesWhatDoesNotFit() {
        assertRefused(
                "already connected",
                edited(MODEL, new Operation.AddConnection("C", "start", "C::m", "done")),
                new Operation.Rewire(CONNECTION, "C", "start", "C::m", "done"));
        assertRefused("cannot refer", MODEL, new Operation.AddReference("C", "Robot"));
        assertRefused("has no event", MODEL, new Operation.AddConnection("C", "start", "C::m", "go } stm X {"));
        assertRefused("already connected", MODEL, new Operation.AddConnection("C", "start", "C::m", "go"));
        assertRefused("has no event", MODEL, new Operation.Rewire(CONNECTION, "C::m", "start", "C", "start"));
    }
}
