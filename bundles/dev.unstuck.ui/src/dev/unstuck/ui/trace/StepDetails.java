package dev.unstuck.ui.trace;

import dev.unstuck.semantics.run.Trace;
import dev.unstuck.semantics.system.Origin;
import dev.unstuck.ui.Colour;
import dev.unstuck.ui.playback.Frame;
import dev.unstuck.ui.widget.Prose;
import java.util.function.Consumer;

/** Describes one moment of a trace: what is blocked and why, the values, and what the trace relies on. */
final class StepDetails {

    private StepDetails() {}

    static void write(Prose prose, Frame frame, Consumer<Origin> open) {
        Trace trace = frame.trace();
        if (!frame.blocked().isEmpty()) {
            prose.heading(Steps.isComposed(trace) ? "Who waits for what" : "What cannot happen");
            frame.blocked().forEach(blocked -> blocked(prose, trace, blocked, open));
        }
        prose.heading("After step " + frame.step() + " of " + (trace.entries().size() - 1));
        for (Origin origin : frame.entry().active()) {
            prose.plain("in ").link(Steps.name(trace, origin), () -> open.accept(origin));
            prose.line();
        }
        frame.entry().values().forEach((name, value) -> value(prose, frame, name, value));
        prose.section("Read in this step", Steps.equations(frame.entry().picks()));
        prose.section("Constants", Steps.equations(trace.constants()));
        prose.section("Relies on", trace.reliedOn());
    }

    private static void blocked(Prose prose, Trace trace, Trace.Blocked blocked, Consumer<Origin> open) {
        prose.link(Steps.name(trace, blocked.origin()), () -> open.accept(blocked.origin()));
        if (blocked.guard().isEmpty()) {
            prose.plain("  " + blocked.reason());
        } else {
            prose.plain("  [" + blocked.guard() + "] is false: ").coloured(blocked.filledIn(), Colour.FAULT);
        }
        prose.line();
    }

    private static void value(Prose prose, Frame frame, String name, String value) {
        if (frame.step() > 0 && frame.entry().changed().contains(name)) {
            String before =
                    frame.trace().entries().get(frame.step() - 1).values().get(name);
            prose.coloured(name + " = " + value, Colour.CHANGED).coloured("   was " + before, Colour.MUTED);
        } else {
            prose.plain(name + " = " + value);
        }
        prose.line();
    }
}
