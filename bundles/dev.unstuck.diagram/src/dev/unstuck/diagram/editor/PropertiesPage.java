package dev.unstuck.diagram.editor;

import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;

/** The Properties view's page. It keeps the rows in the order in which an element gives them. */
final class PropertiesPage extends PropertySheetPage {

    PropertiesPage() {
        setSorter(new PropertySheetSorter() {
            @Override
            public int compare(IPropertySheetEntry first, IPropertySheetEntry second) {
                return 0;
            }
        });
    }
}
