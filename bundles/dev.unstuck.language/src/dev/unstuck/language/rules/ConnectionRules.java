package dev.unstuck.language.rules;

import dev.unstuck.language.scope.Members;
import dev.unstuck.language.syntax.Report;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Connection;
import dev.unstuck.model.Context;
import dev.unstuck.model.Controller;
import dev.unstuck.model.Event;
import dev.unstuck.model.Machine;
import dev.unstuck.model.Operation;
import dev.unstuck.model.Part;
import dev.unstuck.model.Platform;
import dev.unstuck.model.UnstuckPackage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Connections join events that agree, and each part uses its events in the direction of their connections. */
final class ConnectionRules {
    private final Composite composite;
    private final EventUse uses;
    private final Report report;
    private final Map<String, Operation> operations;
    private final Map<End, List<Connection>> ends = new LinkedHashMap<>();

    /** An event of one part. */
    private record End(Part part, String event) {
        @Override
        public String toString() {
            return "'" + event + "' of '" + part.getName() + "'";
        }
    }

    ConnectionRules(Composite composite, EventUse uses, Report report) {
        this.composite = composite;
        this.uses = uses;
        this.report = report;
        this.operations = EventUse.operations(composite);
    }

    void check() {
        for (Connection connection : composite.getConnections()) {
            if (isLinked(connection) && joins(connection)) {
                Stream.of(from(connection), to(connection)).distinct().forEach(end -> ends.computeIfAbsent(
                                end, key -> new ArrayList<>(1))
                        .add(connection));
            }
        }
        ends.forEach((end, connections) -> {
            if (connections.size() > 1) {
                report.warning(
                        connections.get(1),
                        Rule.SHARED_EVENT,
                        "The event " + end + " has several connections. Each communication uses any one of them.");
            }
            if (end.part != composite) {
                direction(end, connections);
            }
        });
    }

    private static boolean isLinked(Connection connection) {
        return connection.getFromEvent() != null && connection.getToEvent() != null;
    }

    private boolean joins(Connection connection) {
        Context from = Members.definition(connection.getFrom());
        Context to = Members.definition(connection.getTo());
        Event sent = connection.getFromEvent();
        Event received = connection.getToEvent();
        if (from instanceof Operation || to instanceof Operation) {
            report.error(
                    connection, Rule.CONNECTION, "An operation has no connections: it uses the events of its caller.");
        } else if (connection.getFrom() == connection.getTo() && (from == composite || from instanceof Platform)) {
            report.error(connection, Rule.CONNECTION, "This connects '" + from.getName() + "' to itself.");
        } else if (!Agreement.delivers(sent, received)
                || connection.isBidirectional() && !Agreement.delivers(received, sent)) {
            report.error(
                    connection,
                    Rule.TYPE,
                    "The event " + from(connection) + " carries " + Agreement.describe(sent) + ", but " + to(connection)
                            + " carries " + Agreement.describe(received) + ".");
        } else {
            return true;
        }
        return false;
    }

    private void direction(End end, List<Connection> connections) {
        for (boolean input : new boolean[] {true, false}) {
            if (connections.stream()
                    .noneMatch(each -> each.isBidirectional() || end.equals(input ? to(each) : from(each)))) {
                user(Members.definition(end.part), end.event, input, operations)
                        .ifPresent(user -> report.error(
                                connections.get(0),
                                Span.of(
                                        connections.get(0),
                                        input
                                                ? UnstuckPackage.Literals.CONNECTION__FROM_EVENT
                                                : UnstuckPackage.Literals.CONNECTION__TO_EVENT),
                                Rule.DIRECTION,
                                "This connection " + (input ? "takes from" : "delivers to") + " the event " + end
                                        + ", but " + user + (input ? " receives" : " sends")
                                        + " on it. Turn the connection round, or add [mult]."));
            }
        }
    }

    /** Names what uses the event of a part in one direction, if anything does. */
    private Optional<String> user(Context part, String event, boolean input, Map<String, Operation> bodies) {
        if (part instanceof Machine machine) {
            return uses.runBy(machine, bodies).stream()
                    .filter(each ->
                            (input ? uses.of(each).inputs() : uses.of(each).outputs()).containsKey(event))
                    .findFirst()
                    .map(each -> (each == machine ? "the machine '" : "the operation '") + each.getName() + "'");
        } else if (part instanceof Controller controller) {
            return controller.getConnections().stream()
                    .filter(ConnectionRules::isLinked)
                    .flatMap(inner -> through(controller, inner, event, input).stream())
                    .findFirst();
        }
        return Optional.empty();
    }

    private Optional<String> through(Controller controller, Connection inner, String event, boolean input) {
        End boundary = new End(controller, event);
        boolean inwards = boundary.equals(from(inner));
        if (!inwards && !boundary.equals(to(inner))) {
            return Optional.empty();
        } else if (!inner.isBidirectional()) {
            return Optional.of("the controller '" + controller.getName() + "'").filter(name -> inwards == input);
        }
        End other = inwards ? to(inner) : from(inner);
        Map<String, Operation> bodies = EventUse.operations(controller, operations);
        return other.part == controller
                ? Optional.empty()
                : user(Members.definition(other.part), other.event, input, bodies);
    }

    private static End from(Connection connection) {
        return new End(connection.getFrom(), connection.getFromEvent().getName());
    }

    private static End to(Connection connection) {
        return new End(connection.getTo(), connection.getToEvent().getName());
    }
}
