package dev.unstuck.sirius.services;

import dev.unstuck.edit.change.NodeKind;
import dev.unstuck.edit.change.Operation;
import dev.unstuck.model.Behaviour;
import dev.unstuck.model.Composite;
import dev.unstuck.model.Notation;
import dev.unstuck.model.State;
import dev.unstuck.model.Transition;
import dev.unstuck.model.Unit;
import dev.unstuck.sirius.workbench.WorkbenchHost;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the tools of a Sirius diagram do. Each returns the element that it was called on, as Sirius expects. */
public final class ToolServices {

    private final Host host;
    private final Editing editing;

    public ToolServices() {
        this(new WorkbenchHost());
    }

    public ToolServices(Host host) {
        this.host = host;
        editing = new Editing(host);
    }

    public EObject addState(EObject container) {
        return add(container, NodeKind.STATE);
    }

    public EObject addInitial(EObject container) {
        return add(container, NodeKind.INITIAL);
    }

    public EObject addFinal(EObject container) {
        return add(container, NodeKind.FINAL);
    }

    public EObject addJunction(EObject container) {
        return add(container, NodeKind.JUNCTION);
    }

    public EObject addProbabilisticJunction(EObject container) {
        return add(container, NodeKind.PROBABILISTIC_JUNCTION);
    }

    public boolean allowsJunctions(EObject container) {
        return EcoreUtil.getRootContainer(container) instanceof Unit unit && unit.getNotation() == Notation.RCT;
    }

    public EObject connect(EObject source, EObject target) {
        return apply(source, new Operation.Connect(Elements.key(source), Elements.key(target)));
    }

    public EObject reconnectSource(Transition transition, EObject source) {
        return apply(
                transition,
                new Operation.Reconnect(
                        Elements.key(transition), Elements.key(source), Elements.key(transition.getTarget())));
    }

    public EObject reconnectTarget(Transition transition, EObject target) {
        return apply(
                transition,
                new Operation.Reconnect(
                        Elements.key(transition), Elements.key(transition.getSource()), Elements.key(target)));
    }

    public EObject moveTo(EObject node, EObject container) {
        return apply(node, new Operation.Move(List.of(Elements.key(node)), Elements.key(container)));
    }

    /** Takes back an editable label. */
    public EObject edit(EObject element, String label) {
        String key = Elements.key(element);
        if (!(element instanceof State)) {
            return apply(element, new Operation.Relabel(key, label));
        }
        String[] nameAndActions = (label.strip() + " ").split("\\s", 2);
        return apply(
                element, new Operation.Relabel(key, nameAndActions[1]), new Operation.Rename(key, nameAndActions[0]));
    }

    /** Sirius deletes a selection one by one, so an edge may have gone with its node already. */
    public EObject delete(EObject element) {
        return apply(element, new Operation.Delete(List.of(Elements.key(element))));
    }

    /** The box of declarations stands for the diagram's own component, which is not deleted from within. */
    public boolean isDeletable(EObject element) {
        return !(element instanceof Behaviour || element instanceof Composite);
    }

    /** Sirius pastes copies of the outline, which have lost their text. This stands in for its own tool. */
    public EObject paste(EObject container) {
        host.refuse("Copy and paste in the built-in diagram editor, or in the text.");
        return container;
    }

    public EObject declare(EObject context) {
        host.ask("A declaration, such as var x : nat, event go or type Chem:")
                .ifPresent(declaration -> apply(context, new Operation.Declare(Elements.key(context), declaration)));
        return context;
    }

    private EObject add(EObject container, NodeKind kind) {
        return apply(container, new Operation.AddNode(Elements.key(container), kind));
    }

    private EObject apply(EObject element, Operation... operations) {
        editing.apply(element, operations);
        return element;
    }
}
