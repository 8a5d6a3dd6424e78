package dev.unstuck.language.rules;

import dev.unstuck.language.scope.Members;
import dev.unstuck.language.syntax.Link;
import dev.unstuck.language.syntax.ParsedText;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Call;
import dev.unstuck.model.Communication;
import dev.unstuck.model.CommunicationKind;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Controller;
import dev.unstuck.model.Operation;
import dev.unstuck.model.Part;
import dev.unstuck.model.Statement;
import dev.unstuck.model.UnstuckPackage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;

/** The communications and calls in each machine and operation. */
final class EventUse {
    private final Map<Behaviour, Use> uses = new IdentityHashMap<>();

    /** The first input and output of each event, and the first call of each operation, by name. */
    record Use(Map<String, Communication> inputs, Map<String, Communication> outputs, Map<String, Call> calls) {}

    EventUse(List<ParsedText> files) {
        for (ParsedText file : files) {
            for (Link link : file.links()) {
                if (link.feature() == UnstuckPackage.Literals.COMMUNICATION__EVENT
                        && !link.route().isEmpty()) {
                    Communication communication = (Communication) link.owner();
                    Use use = around(communication);
                    (isInput(communication) ? use.inputs : use.outputs).putIfAbsent(link.lastName(), communication);
                } else if (link.owner() instanceof Call call && call.getOperation() != null) {
                    around(call).calls.putIfAbsent(link.lastName(), call);
                }
            }
        }
    }

    private static boolean isInput(Communication communication) {
        return communication.getKind() == CommunicationKind.INPUT
                || communication.getKind() == CommunicationKind.PLAIN
                        && communication.eContainingFeature() == UnstuckPackage.Literals.TRANSITION__TRIGGER;
    }

    private Use around(Statement statement) {
        return of(EcoreUtil2.getContainerOfType(statement, Behaviour.class));
    }

    Use of(Behaviour behaviour) {
        return uses.computeIfAbsent(
                behaviour, key -> new Use(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>()));
    }

    /** The operations that a controller or module defines or refers to, by the name that callers use. */
    static Map<String, Operation> operations(Composite composite) {
        Map<String, Operation> operations = new LinkedHashMap<>();
        for (Part part : composite.getParts()) {
            if (Members.definition(part) instanceof Operation operation) {
                operations.putIfAbsent(operation.getName(), operation);
            }
        }
        return operations;
    }

    /** Those that a controller's machines can call inside a module: its own, and else the module's. */
    static Map<String, Operation> operations(Controller controller, Map<String, Operation> outer) {
        Map<String, Operation> inReach = new LinkedHashMap<>(outer);
        inReach.putAll(operations(controller));
        return inReach;
    }

    /** The machine and every operation whose body it may run. */
    List<Behaviour> runBy(Behaviour machine, Map<String, Operation> operations) {
        List<Behaviour> found = new ArrayList<>(List.of(machine));
        Set<Behaviour> seen = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            of(found.get(i)).calls.keySet().stream()
                    .map(operations::get)
                    .filter(Objects::nonNull)
                    .filter(seen::add)
                    .forEach(found::add);
        }
        return found;
    }
}
