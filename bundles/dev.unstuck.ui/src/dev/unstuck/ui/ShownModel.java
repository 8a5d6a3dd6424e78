package dev.unstuck.ui;

import org.eclipse.core.resources.IFile;

/** What an editor adapts to if it shows a model that is not its own input, as a Sirius editor does. */
public record ShownModel(IFile file) {}
