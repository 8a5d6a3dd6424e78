<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="dev.unstuck.sirius" name="Unstuck" class="dev.unstuck.sirius.workbench.ViewpointPlugin"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="rct" class="dev.unstuck.sirius.workbench.WatchedResourceFactory"/>
    <parser type="RCT" class="dev.unstuck.sirius.workbench.WatchedResourceFactory"/>
    <parser type="stm" class="dev.unstuck.sirius.workbench.WatchedResourceFactory"/>
    <parser type="STM" class="dev.unstuck.sirius.workbench.WatchedResourceFactory"/>
    <!-- A rename on a diagram also changes claims, and is undone and saved as one. -->
    <parser type="assertions" class="dev.unstuck.sirius.workbench.WatchedResourceFactory"/>
    <parser type="contracts" class="dev.unstuck.sirius.workbench.WatchedResourceFactory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="dev.unstuck.sirius.open" name="Open Sirius Diagram"
        description="Opens a component of a model file in the Sirius editor"
        defaultHandler="dev.unstuck.sirius.workbench.OpenHandler"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor"
        class="dev.unstuck.sirius.workbench.ShownModels">
      <adapter type="dev.unstuck.ui.ShownModel"/>
    </factory>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.unstuck.sirius.onDiagram">
      <with variable="activeEditor"><adapt type="dev.unstuck.ui.ShownModel"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="dev.unstuck.sirius.open" icon="icons/state.png">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IFile">
                <test property="org.eclipse.core.resources.contentTypeId" value="dev.unstuck.builder.model"/>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.gmf.runtime.diagram.ui.DiagramEditorContextMenu?after=additions">
      <command commandId="dev.unstuck.ui.verify">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.unstuck.sirius.onDiagram"/></visibleWhen>
      </command>
      <command commandId="dev.unstuck.ui.simulate">
        <visibleWhen checkEnabled="false"><reference definitionId="dev.unstuck.sirius.onDiagram"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
