package dev.unstuck.diagram.page;

import dev.unstuck.diagram.action.Building;
import dev.unstuck.diagram.action.Choosing;
import dev.unstuck.diagram.action.Copying;
import dev.unstuck.diagram.action.Desk;
import dev.unstuck.diagram.action.Fixing;
import dev.unstuck.diagram.action.Labelling;
import dev.unstuck.diagram.canvas.Viewport;
import dev.unstuck.edit.change.ComponentKind;
import dev.unstuck.edit.change.NodeKind;
import dev.unstuck.edit.picture.Element;
import dev.unstuck.edit.picture.Line;
import dev.unstuck.edit.picture.Link;
import dev.unstuck.edit.picture.Picture;
import dev.unstuck.edit.picture.Shape;
import dev.unstuck.edit.picture.ShapeKind;
import dev.unstuck.ui.Ids;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;

/** Every command of the diagram page, in the groups in which the context menu shows them. */
final class Commands {

    private final Desk desk;
    private final Navigator navigator;
    private final Copying copying;

    Commands(Desk desk, Navigator navigator) {
        this.desk = desk;
        this.navigator = navigator;
        copying = new Copying(desk);
    }

    List<Command> all() {
        return Stream.of(element(), clipboard(), adding(), view(), file(), checking())
                .flatMap(List::stream)
                .toList();
    }

    List<Command> element() {
        Labelling labelling = new Labelling(desk);
        Choosing choosing = new Choosing(desk);
        return List.of(
                on(
                        "Go Inside",
                        SWT.CR,
                        Shape.class,
                        shape -> shape.opens().isPresent() && shape.kind() != ShapeKind.PLATFORM,
                        navigator::goInside),
                on("Take in Simulation", SWT.SPACE, Element.class, navigator::offers, navigator::take),
                on("Edit Actions", SWT.CR, Shape.class, shape -> shape.kind() == ShapeKind.STATE, labelling::relabel),
                on("Edit Label", SWT.CR, Link.class, link -> true, labelling::relabel),
                on("Edit Declaration", SWT.CR, Line.class, line -> true, labelling::relabel),
                on("Rename", SWT.F2, Element.class, element -> !element.name().isEmpty(), labelling::rename),
                new Command(
                        "Rename Component",
                        SWT.F2,
                        () -> desk.picture().isPresent()
                                && desk.selection().keys().isEmpty(),
                        labelling::renameComponent),
                on(
                        "Make Initial",
                        0,
                        Shape.class,
                        shape -> desk.shows(Picture.Kind.PAPER_MACHINE) && !shape.starts(),
                        new Building(desk)::makeInitial),
                on("Change Source...", 0, Link.class, link -> true, link -> choosing.reconnect(link, false)),
                on("Change Target...", 0, Link.class, link -> true, link -> choosing.reconnect(link, true)),
                on(
                        "Straighten",
                        0,
                        Link.class,
                        link -> true,
                        link -> desk.place(
                                "Straighten",
                                desk.scene().orElseThrow().layout().withoutRoutes(List.of(link.key())))),
                editing(
                        "Move Into...",
                        'm',
                        () -> isRoboChartMachine() && !desk.outermost().isEmpty(),
                        choosing::moveInto),
                new Command("Quick Fix", SWT.MOD1 | '1', () -> desk.picture().isPresent(), new Fixing(desk)::offer),
                new Command("Show in Text", SWT.F3, () -> true, navigator::showInText));
    }

    List<Command> clipboard() {
        BooleanSupplier selected = () -> !desk.selection().keys().isEmpty();
        return List.of(
                editing("Cut", SWT.MOD1 | 'x', selected, copying::cut),
                editing("Copy", SWT.MOD1 | 'c', selected, copying::copy),
                editing("Paste", SWT.MOD1 | 'v', () -> desk.picture().isPresent(), copying::paste),
                editing("Delete", SWT.DEL, selected, new Building(desk)::delete),
                new Command("Select All", SWT.MOD1 | 'a', () -> desk.picture().isPresent(), () -> desk.picture()
                        .ifPresent(picture -> desk.selection()
                                .set(Stream.<Element>concat(picture.shapes().stream(), picture.links().stream())
                                        .map(Element::key)
                                        .toList()))));
    }

    List<Command> adding() {
        Labelling labelling = new Labelling(desk);
        BooleanSupplier drawn = () -> desk.picture().isPresent();
        BooleanSupplier hasVariables = () -> drawn.getAsBoolean() && !desk.shows(Picture.Kind.MODULE);
        return List.of(
                node("State", 's', NodeKind.STATE),
                node("Initial", 'i', NodeKind.INITIAL),
                node("Final", 'f', NodeKind.FINAL),
                node("Junction", 'j', NodeKind.JUNCTION),
                node("Probabilistic", 'p', NodeKind.PROBABILISTIC_JUNCTION),
                editing("Transition", 't', this::isMachine, new Choosing(desk)::connect),
                editing("Part", 'p', this::isComposition, new Choosing(desk)::addPart),
                editing("Connection", 't', this::isComposition, new Choosing(desk)::connect),
                editing("Variable", 'v', hasVariables, () -> labelling.declare("var ")),
                editing("Constant", 'c', hasVariables, () -> labelling.declare("const ")),
                editing("Event", 'e', drawn, () -> labelling.declare("event ")),
                editing("Type, other", 'd', drawn, () -> labelling.declare("")),
                component("Machine", 'n', ComponentKind.MACHINE),
                component("Controller", 0, ComponentKind.CONTROLLER),
                component("Module", 0, ComponentKind.MODULE));
    }

    List<Command> view() {
        Viewport viewport = desk.canvas().viewport();
        BooleanSupplier drawn = () -> desk.picture().isPresent();
        return List.of(
                new Command("Zoom Out", '-', drawn, () -> viewport.zoomBy(1 / Viewport.ZOOM_STEP)),
                new Command("Actual Size", '0', drawn, () -> viewport.zoomBy(1 / viewport.zoom())),
                new Command("Zoom In", '+', drawn, () -> viewport.zoomBy(Viewport.ZOOM_STEP)),
                new Command("Fit to Window", 'w', drawn, viewport::fit),
                editing("Lay Out Automatically", 'l', drawn, () -> desk.changes()
                        .arrange(viewport::follow)));
    }

    List<Command> file() {
        return List.of(
                new Command("Export as SVG or PNG...", 'x', () -> desk.picture().isPresent(), navigator::export),
                new Command(
                        "Replace the Layout File...",
                        0,
                        () -> desk.session().layouts().problem().isPresent(),
                        navigator::replaceLayout));
    }

    /** The context menu gets these from the workbench. */
    private List<Command> checking() {
        BooleanSupplier inProject = () ->
                desk.picture().isPresent() && desk.session().input().file().isPresent();
        return List.of(
                new Command("Verify", 0, inProject, () -> navigator.execute(Ids.VERIFY_COMMAND, Map.of())),
                new Command(
                        "Simulate",
                        'r',
                        inProject,
                        () -> navigator.execute(
                                Ids.SIMULATE_COMMAND,
                                Map.of(
                                        Ids.COMPONENT_PARAMETER,
                                        desk.picture().orElseThrow().key()))));
    }

    private Command node(String label, int key, NodeKind kind) {
        boolean junction = kind == NodeKind.JUNCTION || kind == NodeKind.PROBABILISTIC_JUNCTION;
        return editing(
                label, key, junction ? this::isRoboChartMachine : this::isMachine, () -> new Building(desk).add(kind));
    }

    private Command component(String label, int key, ComponentKind kind) {
        return editing(
                label,
                key,
                () -> desk.session().reading().isPresent() && !desk.shows(Picture.Kind.PAPER_MACHINE),
                () -> new Labelling(desk).addComponent(kind));
    }

    private Command editing(String label, int key, BooleanSupplier available, Runnable action) {
        return new Command(label, key, available, () -> {
            if (desk.ready()) {
                action.run();
            }
        });
    }

    private <T extends Element> Command on(
            String label, int key, Class<T> type, Predicate<T> fits, Consumer<T> action) {
        return new Command(label, key, () -> desk.only(type).filter(fits).isPresent(), () -> desk.only(type)
                .ifPresent(action));
    }

    private boolean isRoboChartMachine() {
        return desk.shows(Picture.Kind.MACHINE, Picture.Kind.OPERATION);
    }

    private boolean isMachine() {
        return isRoboChartMachine() || desk.shows(Picture.Kind.PAPER_MACHINE);
    }

    private boolean isComposition() {
        return desk.shows(Picture.Kind.CONTROLLER, Picture.Kind.MODULE);
    }
}
