package dev.unstuck.ui.wizard;

import dev.unstuck.language.editor.Identifiers;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.model.Notation;
import java.util.Optional;

/** The text of a new machine, which is well-formed and deadlock-free. */
public final class MachineTemplate {

    private static final String ROBOCHART = """
            stm %s {
            \tevent tick

            \tinitial Start
            \tstate Idle { }

            \ttransition t0 { from Start to Idle }
            \ttransition t1 { from Idle to Idle trigger tick }
            }
            """;

    private static final String PAPER = """
            statemachine %s
            \tevents tick
            \tstates
            \t\tIdle
            \tinitial Idle
            \ttransitions
            \t\tt1 from Idle to Idle trigger tick
            """;

    private MachineTemplate() {}

    /** Why a file of this name cannot hold a machine named after it. */
    public static Optional<String> problemWith(String fileName) {
        Optional<Notation> notation = SourceText.notationOf(fileName).filter(found -> found != Notation.CLAIMS);
        return notation.isEmpty()
                ? Optional.of("The name must end in .rct or .stm.")
                : Identifiers.problem(notation.get(), machineName(fileName));
    }

    public static String textOf(String fileName) {
        boolean paper = SourceText.notationOf(fileName).equals(Optional.of(Notation.STM));
        return (paper ? PAPER : ROBOCHART).formatted(machineName(fileName));
    }

    private static String machineName(String fileName) {
        return fileName.substring(0, fileName.lastIndexOf('.'));
    }
}
