package dev.unstuck.ui.command;

import dev.unstuck.builder.ModelFiles;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;

/** Tells menus whether an editor's input, or a selected thing, has {@code models} or {@code claims} at or below it. */
public final class SourceTester extends PropertyTester {

    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        IResource resource = Adapters.adapt(receiver, IResource.class);
        boolean claims = property.equals("claims");
        return resource != null
                && ModelFiles.under(resource).stream()
                        .anyMatch(file -> ModelFiles.holdsClaims(file.getName()) == claims);
    }
}
