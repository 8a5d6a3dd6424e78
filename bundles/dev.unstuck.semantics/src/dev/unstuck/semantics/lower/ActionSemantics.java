package dev.unstuck.semantics.lower;

import dev.unstuck.language.project.Names;
import dev.unstuck.model.Assignment;
import dev.unstuck.model.Block;
import dev.unstuck.model.Call;
import dev.unstuck.model.ClockReset;
import dev.unstuck.model.Communication;
import dev.unstuck.model.CommunicationKind;
import dev.unstuck.model.Deadline;
import dev.unstuck.model.IfStatement;
import dev.unstuck.model.Skip;
import dev.unstuck.model.Statement;
import dev.unstuck.model.Variable;
import dev.unstuck.model.Wait;
import dev.unstuck.semantics.expression.ExpressionTranslator;
import dev.unstuck.semantics.expression.UnsupportedConstructException;
import dev.unstuck.semantics.program.Channel;
import dev.unstuck.semantics.program.Program;
import dev.unstuck.semantics.program.Program.Assign;
import dev.unstuck.semantics.program.Program.Basic;
import dev.unstuck.semantics.program.Program.Conditional;
import dev.unstuck.semantics.program.Program.Event;
import dev.unstuck.semantics.program.Program.Input;
import dev.unstuck.semantics.program.Program.Sited;
import dev.unstuck.semantics.program.Programs;
import dev.unstuck.semantics.system.Check;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.semantics.term.Coercions;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.Collection;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** The programs of statements. Time is read as untimed. */
final class ActionSemantics {

    private ActionSemantics() {}

    /** A missing action is {@code Skip}. */
    static Program of(Statement statement, Surroundings around) {
        Scope scope = around.scope();
        if (statement == null || statement instanceof Skip) {
            return Basic.SKIP;
        }
        if (statement instanceof Block block) {
            return Programs.sequence(
                    block.getStatements().stream().map(item -> of(item, around)).toList());
        }
        if (statement instanceof Wait || statement instanceof ClockReset || statement instanceof Deadline) {
            scope.storage().noteTime();
            return statement instanceof Deadline deadline ? of(deadline.getBody(), around) : Basic.SKIP;
        }
        if (statement instanceof Call call) {
            return CallSemantics.of(call, around);
        }
        if (statement instanceof Communication communication) {
            return sited(statement, communication(communication, Channel.Role.SEND, scope), around);
        }
        if (statement instanceof IfStatement test) {
            Term condition = scope.translate(test.getCondition(), Sort.BOOLEAN);
            Program whenTrue = of(test.getWhenTrue(), around);
            return sited(statement, new Conditional(condition, whenTrue, of(test.getWhenFalse(), around)), around);
        }
        ExpressionTranslator.Update update = scope.translator().translate((Assignment) statement, scope);
        Symbol cell = cellOf(update.variable(), statement, scope);
        return sited(statement, new Assign(Substitution.of(cell, update.value())), around);
    }

    /** A bare event has the given role: it is an input as a trigger, and an output as a statement. */
    static Program communication(Communication use, Channel.Role ifBare, Scope scope) {
        if (use.getSender() != null || use.getFilter() != null) {
            throw new UnsupportedConstructException("communication within a collection of robots", use);
        }
        Channel.Role role =
                switch (use.getKind()) {
                    case PLAIN -> ifBare;
                    case INPUT -> Channel.Role.RECEIVE;
                    case OUTPUT, SYNC -> Channel.Role.SEND;
                };
        Channel channel = new Channel(use.getEvent().getName(), role, Names.qualified(use.getEvent()));
        if (use.getEvent().getType() == null) {
            return new Event(channel, List.of());
        }
        Sort sort = scope.translator().sortOf(use.getEvent());
        if (role == Channel.Role.SEND) {
            if (use.getValue() == null) {
                throw new UnsupportedConstructException("an output without its value", use);
            }
            return new Event(channel, List.of(scope.translate(use.getValue(), sort)));
        }
        Symbol received = new Symbol(scope.prefix() + channel.name() + "′", sort);
        if (use.getKind() == CommunicationKind.PLAIN) {
            return new Input(channel, received, Terms.TRUE, Substitution.IDENTITY);
        }
        Symbol cell = cellOf(use.getVariable(), use, scope);
        return new Input(channel, received, Terms.TRUE, Substitution.of(cell, Coercions.to(received, cell.sort())));
    }

    /** One atomic step, with its statement as its origin. */
    static Program sited(Statement statement, Program step, Surroundings around) {
        Origin origin = Origins.statement(statement, around.instance());
        return new Sited(around.site(origin, checksOf(step, origin)), step);
    }

    static List<Check> checksOf(Program step, Origin origin) {
        return termsOf(step).stream()
                .flatMap(term -> Check.of(term, origin).stream())
                .toList();
    }

    private static Collection<Term> termsOf(Program step) {
        if (step instanceof Assign assign) {
            return assign.substitution().asMap().values();
        }
        if (step instanceof Input input) {
            return input.store().asMap().values();
        }
        return step instanceof Event event ? event.values() : List.of(((Conditional) step).condition());
    }

    private static Symbol cellOf(Variable variable, EObject use, Scope scope) {
        if (scope.variable(variable) instanceof Symbol cell && !scope.storage().isConstant(cell)) {
            return cell;
        }
        throw new UnsupportedConstructException("a change to a constant", use);
    }
}
