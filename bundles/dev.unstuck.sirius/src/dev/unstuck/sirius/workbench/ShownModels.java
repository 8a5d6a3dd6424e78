package dev.unstuck.sirius.workbench;

import dev.unstuck.ui.ShownModel;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;

/** Tells the workbench's commands and views which model a Sirius editor shows; its own file holds only layout. */
public final class ShownModels implements IAdapterFactory {

    @Override
    public <T> T getAdapter(Object editor, Class<T> type) {
        return Editors.modelOf((IEditorPart) editor)
                .map(file -> type.cast(new ShownModel(file)))
                .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {ShownModel.class};
    }
}
