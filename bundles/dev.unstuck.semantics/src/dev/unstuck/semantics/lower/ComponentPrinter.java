package dev.unstuck.semantics.lower;

import dev.unstuck.model.Behaviour;
import dev.unstuck.semantics.contract.Goal;
import dev.unstuck.semantics.contract.Specification;
import dev.unstuck.semantics.flow.Network;
import dev.unstuck.semantics.program.MachineProgram;
import dev.unstuck.semantics.program.ProgramPrinter;
import dev.unstuck.semantics.program.SymbolicEvaluation;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.TermPrinter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Prints what a component means, for people to read. */
public final class ComponentPrinter {

    private final LoweredComponent lowered;
    private final StringBuilder text = new StringBuilder();

    private ComponentPrinter(LoweredComponent lowered) {
        this.lowered = lowered;
    }

    /** The reactive programs and how they are connected, and on request the goals of the induction rule. */
    public static String print(LoweredComponent lowered, boolean obligations) {
        ComponentPrinter printer = new ComponentPrinter(lowered);
        printer.printData();
        lowered.programs().forEach(printer::printProgram);
        if (!(lowered.component().element() instanceof Behaviour)) {
            printer.printConnections();
        }
        if (obligations) {
            printer.printGoals();
        }
        return printer.text.toString();
    }

    private void printData() {
        line(lowered.component().kind() + " " + lowered.component().name());
        lowered.notes().forEach(note -> line("  note: " + note));
        printSymbols("open constants", lowered.data().constants());
        printSymbols("variables", lowered.data().variables());
        if (!lowered.data().initialisers().isIdentity()) {
            line("  initially " + ProgramPrinter.print(lowered.data().initialisers()));
        }
    }

    private void printSymbols(String heading, List<Symbol> symbols) {
        if (!symbols.isEmpty()) {
            line(symbols.stream()
                    .map(symbol -> symbol.name() + " : " + symbol.sort())
                    .collect(Collectors.joining(", ", "  " + heading + " ", "")));
        }
    }

    private void printProgram(Origin machine, MachineProgram program) {
        MachineProgram shown = lowered.isSequentialMachine() ? program.mapNodes(SymbolicEvaluation::of) : program;
        line("");
        line("Reactive program of " + machine.instance() + ": "
                + count(shown.branches().size(), "branch", "branches"));
        text.append(ProgramPrinter.print(shown.asProgram()).indent(2));
    }

    private void printConnections() {
        line("");
        line("The machines interleave. Their events lead to nothing"
                + (lowered.network().hops().isEmpty() ? "." : ", except for these:"));
        for (Network.Hop hop : lowered.network().hops()) {
            line("  " + nameOf(hop.sender()) + "  ⟶  " + nameOf(hop.receiver()));
        }
    }

    private String nameOf(Network.End end) {
        if (lowered.network().buffers().stream().anyMatch(buffer -> buffer.end().equals(end))) {
            return "buffer(" + end.instance() + ")";
        }
        return end.instance().isEmpty() ? end.event() : end.instance() + "." + end.event();
    }

    private void printGoals() {
        line("");
        line("Deadlock freedom is S = " + Specification.DEADLOCK_FREE.text());
        Optional<List<Goal>> goals = lowered.goals();
        if (goals.isEmpty()) {
            line("The induction rule covers one sequential machine. It does not apply here, because of several");
            line("machines, during actions, clocks, required variables or too many paths. The proof needs an");
            line("inductive invariant; `verify --certificate DIR` writes its obligations.");
            return;
        }
        int obligations =
                goals.get().stream().mapToInt(goal -> goal.obligations().size()).sum();
        line("Induction rule: " + goals.get().size() + " goals, " + obligations + " obligations");
        int number = 0;
        for (Goal goal : goals.get()) {
            line("  goal " + ++number + ": " + goal.statement());
            for (Goal.Obligation obligation : goal.obligations()) {
                String part = obligation.condition().name().toLowerCase(Locale.ROOT);
                line(String.format(Locale.ROOT, "    %-4s  %s", part, TermPrinter.print(obligation.formula())));
            }
        }
    }

    private static String count(int number, String one, String many) {
        return number + " " + (number == 1 ? one : many);
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
