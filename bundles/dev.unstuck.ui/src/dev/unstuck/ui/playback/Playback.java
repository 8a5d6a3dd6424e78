package dev.unstuck.ui.playback;

import java.util.Optional;
import org.eclipse.core.runtime.ListenerList;

/** The frame on show. Use it on the UI thread only; listeners are called there. */
public final class Playback {

    private static final Playback SHARED = new Playback();

    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private Object owner;
    private Frame frame;

    private Playback() {}

    public static Playback shared() {
        return SHARED;
    }

    public Optional<Frame> frame() {
        return Optional.ofNullable(frame);
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Puts a frame on show, in place of anyone else's. */
    public void show(Object newOwner, Frame newFrame) {
        owner = newOwner;
        frame = newFrame;
        listeners.forEach(Runnable::run);
    }

    /** Like {@link #show}, for a change that the user did not ask for: it leaves another owner's frame alone. */
    public void offer(Object newOwner, Frame newFrame) {
        if (owner == null || owner == newOwner) {
            show(newOwner, newFrame);
        }
    }

    /** Ends the show, if it is this owner's. */
    public void withdraw(Object oldOwner) {
        if (owner == oldOwner) {
            show(null, null);
        }
    }
}
