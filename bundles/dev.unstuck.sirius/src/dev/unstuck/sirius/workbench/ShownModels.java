package dev.unstuck.sirius.workbench;

import dev.unstuck.sirius.resource.Sources;
import dev.unstuck.ui.ShownModel;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;

/** Tells the workbench's commands and views which model a Sirius editor shows; its own file holds only layout. */
public final class ShownModels implements IAdapterFactory {

    @Override
    public <T> T getAdapter(Object editor, Class<T> type) {
        return Editors.modelOf((IEditorPart) editor)
                .map(model -> type.cast(new ShownModel(Sources.fileOf(model))))
                .orElse(null);
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {ShownModel.class};
    }
}
