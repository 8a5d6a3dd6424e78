package dev.unstuck.ui.command;

import dev.unstuck.ui.Verify;
import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Scope;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Verifies deadlock freedom, or whatever else the command's {@code question} parameter names. */
public final class VerifyHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        String question = Objects.requireNonNullElse(event.getParameter("question"), Property.DEADLOCK_FREE.id());
        Verify.ask(Property.byId(question).map(Scope::of).orElse(Scope.CLAIMS), Targets.of(event));
        return null;
    }
}
