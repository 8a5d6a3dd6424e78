package dev.unstuck.ui.tests.diagram;

import dev.unstuck.builder.Settings;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Turns verification on save off, so that no verdict arrives in the middle of a test that is not about verdicts. */
final class NoVerifier implements BeforeEachCallback, AfterEachCallback {

    @Override
    public void beforeEach(ExtensionContext context) {
        InstanceScope.INSTANCE.getNode(Settings.NODE).putBoolean(Settings.VERIFY_ON_SAVE, false);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        InstanceScope.INSTANCE.getNode(Settings.NODE).remove(Settings.VERIFY_ON_SAVE);
    }
}
