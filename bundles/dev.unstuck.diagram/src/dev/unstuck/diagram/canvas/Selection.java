package dev.unstuck.diagram.canvas;

import dev.unstuck.edit.picture.Element;
import dev.unstuck.edit.picture.Picture;
import dev.unstuck.edit.picture.Shape;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;

/** The keys of the selected elements, in the order in which they were selected. */
public final class Selection {

    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private List<String> keys = List.of();

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public List<String> keys() {
        return keys;
    }

    public void set(Collection<String> selected) {
        List<String> distinct = selected.stream().distinct().toList();
        if (!distinct.equals(keys)) {
            keys = distinct;
            listeners.forEach(Runnable::run);
        }
    }

    public void toggle(String key) {
        set(
                keys.contains(key)
                        ? keys.stream().filter(other -> !other.equals(key)).toList()
                        : Stream.concat(keys.stream(), Stream.of(key)).toList());
    }

    public List<Element> in(Picture picture) {
        return keys.stream().flatMap(key -> picture.find(key).stream()).toList();
    }

    /** The selected element, if there is just one. */
    public Optional<Element> only(Picture picture) {
        return keys.size() == 1 ? picture.find(keys.get(0)) : Optional.empty();
    }

    /** The selected shapes, without those inside another selected one. */
    public List<Shape> outermost(Picture picture) {
        Set<String> selected = Set.copyOf(keys);
        return keys.stream()
                .flatMap(key -> picture.shape(key).stream())
                .filter(shape -> Stream.iterate(
                                picture.shape(shape.parent()),
                                Optional::isPresent,
                                outer -> picture.shape(outer.get().parent()))
                        .noneMatch(outer -> selected.contains(outer.get().key())))
                .toList();
    }
}
