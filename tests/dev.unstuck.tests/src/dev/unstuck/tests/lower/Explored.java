package dev.unstuck.tests.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.language.project.Component;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.semantics.lower.LoweredComponent;
import dev.unstuck.semantics.lower.Lowering;
import dev.unstuck.semantics.lower.Setting;
import dev.unstuck.semantics.run.Simulation;
import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Label;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Runs the component {@code Top} of a small model in every way, with suggested inputs. Its runs must all end. */
final class Explored {

    private static final Set<Label.Kind> VISIBLE = Set.of(Label.Kind.INPUT, Label.Kind.OUTPUT, Label.Kind.CALL);

    private Explored() {}

    static LoweredComponent lower(String model, Setting... settings) {
        String path = model.contains("statemachine") ? "model.stm" : "model.rct";
        Project project = Project.load(List.of(new SourceText(path, model)));
        Component top = project.components().stream()
                .filter(component -> component.name().equals("Top"))
                .findFirst()
                .orElseThrow();
        assertEquals(List.of(), project.errorsAffecting(top));
        return Lowering.lower(project, top, List.of(settings));
    }

    static Simulation start(String model, Setting... settings) throws Simulation.RefusedException {
        return Simulation.start(lower(model, settings).system(), Map.of());
    }

    /** The visible events of each whole run, and then {@code done} or {@code stuck}. */
    static Set<String> outcomes(String model, Setting... settings) throws Simulation.RefusedException {
        Set<String> outcomes = new TreeSet<>();
        collect(start(model, settings), outcomes);
        return outcomes;
    }

    /** Where always taking the first option leads. */
    static Trace firstRun(String model) throws Simulation.RefusedException {
        Simulation at = start(model);
        while (!at.options().isEmpty()) {
            at = at.take(at.options().get(0), Map.of());
        }
        return at.trace();
    }

    private static void collect(Simulation at, Set<String> outcomes) throws Simulation.RefusedException {
        List<Simulation.Option> options = at.options();
        if (options.isEmpty()) {
            outcomes.add(at.trace().entries().stream()
                            .filter(entry -> VISIBLE.contains(entry.kind()))
                            .map(entry -> entry.event() + " ")
                            .collect(Collectors.joining())
                    + (at.hasTerminated() ? "done" : "stuck"));
        }
        for (Simulation.Option option : options) {
            collect(at.take(option, Map.of()), outcomes);
        }
    }
}
