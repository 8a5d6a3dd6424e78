package dev.unstuck.ui.product;

import dev.unstuck.builder.Settings;
import dev.unstuck.builder.run.Verifications;
import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** Whether to verify on save, and for how long. */
public final class PreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {

    private static final Duration LONGEST_LIMIT = Duration.ofDays(1);

    public PreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Settings.NODE));
        setDescription("A save checks deadlock freedom, contracts, and that each state and transition can be reached.");
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(Settings.VERIFY_ON_SAVE, "&Verify on save", getFieldEditorParent()));
        IntegerFieldEditor limit = new IntegerFieldEditor(
                Settings.TIME_LIMIT, "&Time limit for each result, in seconds:", getFieldEditorParent(), 6);
        limit.setValidRange(1, (int) LONGEST_LIMIT.toSeconds());
        addField(limit);
    }

    @Override
    public boolean performOk() {
        List<Object> before = List.of(Settings.verifyOnSave(), Settings.timeLimit());
        boolean stored = super.performOk();
        if (!before.equals(List.of(Settings.verifyOnSave(), Settings.timeLimit()))) {
            Verifications.shared().resume();
        }
        return stored;
    }
}
