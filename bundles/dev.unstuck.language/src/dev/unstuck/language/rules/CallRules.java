package dev.unstuck.language.rules;

import dev.unstuck.language.scope.Members;
import dev.unstuck.language.syntax.Report;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Call;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Context;
import dev.unstuck.model.Controller;
import dev.unstuck.model.Event;
import dev.unstuck.model.Operation;
import dev.unstuck.model.Part;
import dev.unstuck.model.Variable;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Calls meet their operations by name, so the two must agree. No operation may call itself, even through others. */
final class CallRules {
    private final Composite composite;
    private final EventUse uses;
    private final Report report;
    private final Map<String, Operation> operations;
    private final Map<Context, Members> members = new IdentityHashMap<>();

    CallRules(Composite composite, EventUse uses, Report report) {
        this.composite = composite;
        this.uses = uses;
        this.report = report;
        this.operations = EventUse.operations(composite);
    }

    static void checkAlone(Behaviour behaviour, EventUse uses, Report report) {
        Call call = uses.of(behaviour).calls().get(behaviour.getName());
        if (behaviour instanceof Operation && call != null) {
            report.error(
                    call,
                    Rule.RECURSION,
                    "The operation '" + behaviour.getName() + "' calls itself. Operations cannot be recursive.");
        }
    }

    void check() {
        if (operations.isEmpty()) {
            return;
        }
        recursion(operations);
        for (Part part : composite.getParts()) {
            if (Members.definition(part) instanceof Controller controller) {
                recursion(EventUse.operations(controller, operations));
            }
        }
        Set<Context> checked = new HashSet<>();
        for (Part part : composite.getParts()) {
            if (Members.definition(part) instanceof Behaviour caller && checked.add(caller)) {
                uses.of(caller).calls().values().forEach(call -> agree(part, caller, call));
            }
            if (Members.definition(part) instanceof Operation operation
                    && operations.get(operation.getName()) != operation) {
                error(
                        part,
                        Rule.DUPLICATE_NAME,
                        "'" + composite.getName() + "' already has an operation named '" + operation.getName() + "'.");
            }
        }
    }

    private void agree(Part part, Behaviour caller, Call call) {
        Operation operation = operations.get(call.getOperation().getName());
        if (operation == null) {
            return;
        }
        String name = "the operation '" + operation.getName() + "'";
        if (!Agreement.same(call.getOperation(), operation)) {
            error(
                    part,
                    Rule.TYPE,
                    "'" + caller.getName() + "' requires " + name + " with other parameters than its definition has.");
        }
        for (Event event : members(operation).events()) {
            members(caller)
                    .event(event.getName())
                    .filter(own -> !Agreement.same(own, event))
                    .ifPresent(own -> error(
                            part,
                            Rule.TYPE,
                            "The event '" + event.getName() + "' carries " + Agreement.describe(own) + " in '"
                                    + caller.getName() + "', but " + Agreement.describe(event) + " in " + name
                                    + " that it calls."));
        }
        for (Variable needed : members(operation).required()) {
            members(caller)
                    .variable(needed.getName())
                    .flatMap(owned -> CompositeRules.mismatch(needed, owned))
                    .ifPresent(why -> error(
                            part, Rule.TYPE, "'" + caller.getName() + "' calls " + name + ", which requires " + why));
        }
    }

    private Members members(Context context) {
        return members.computeIfAbsent(context, Members::of);
    }

    /** Reports the cycles that pass through an operation of this composite. */
    private void recursion(Map<String, Operation> inReach) {
        Map<String, Set<String>> calls = new LinkedHashMap<>();
        inReach.forEach(
                (name, operation) -> calls.put(name, uses.of(operation).calls().keySet()));
        for (List<String> cycle : Cycles.in(calls)) {
            composite.getParts().stream()
                    .filter(part -> cycle.size() > 1
                            && cycle.stream().map(inReach::get).anyMatch(each -> each == Members.definition(part)))
                    .findFirst()
                    .ifPresent(part -> error(
                            part,
                            Rule.RECURSION,
                            "These operations call one another: " + Cycles.show(cycle)
                                    + ". Operations cannot be recursive."));
        }
    }

    /** The fault is in the combination, so a part that is written inline keeps its own verdict. */
    private void error(Part part, Rule rule, String message) {
        report.error(composite, Span.ofName(part), rule, message);
    }
}
