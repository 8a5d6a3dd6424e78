<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.unstuck.diagram.editor" name="Unstuck Diagram Editor" icon="icons/diagram.svg" default="true"
        class="dev.unstuck.diagram.editor.DiagramEditor"
        contributorClass="dev.unstuck.diagram.editor.ActionBarContributor">
      <contentTypeBinding contentTypeId="dev.unstuck.builder.model"/>
    </editor>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.unstuck.diagram.isModel">
      <with variable="element">
        <instanceof value="org.eclipse.core.resources.IFile"/>
        <test property="org.eclipse.core.resources.contentTypeId" value="dev.unstuck.builder.model"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.renameParticipants">
    <renameParticipant id="dev.unstuck.diagram.renameLayout" name="Rename the diagram layout"
        class="dev.unstuck.diagram.refactoring.RenameLayout">
      <enablement><reference definitionId="dev.unstuck.diagram.isModel"/></enablement>
    </renameParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.moveParticipants">
    <moveParticipant id="dev.unstuck.diagram.moveLayout" name="Move the diagram layout"
        class="dev.unstuck.diagram.refactoring.MoveLayout">
      <enablement><reference definitionId="dev.unstuck.diagram.isModel"/></enablement>
    </moveParticipant>
  </extension>
  <extension point="org.eclipse.ltk.core.refactoring.deleteParticipants">
    <deleteParticipant id="dev.unstuck.diagram.deleteLayout" name="Delete the diagram layout"
        class="dev.unstuck.diagram.refactoring.DeleteLayout">
      <enablement><reference definitionId="dev.unstuck.diagram.isModel"/></enablement>
    </deleteParticipant>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.unstuck.diagram.refactoring.CopyLayout"/>
  </extension>

  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <commonFilter id="dev.unstuck.diagram.layoutFilter" name="Unstuck diagram layouts" activeByDefault="true"
        description="Hides the .layout file beside each model">
      <filterExpression>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <or>
            <test property="org.eclipse.core.resources.name" value="*.rct.layout"/>
            <test property="org.eclipse.core.resources.name" value="*.stm.layout"/>
          </or>
        </and>
      </filterExpression>
    </commonFilter>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes><contentExtension pattern="dev.unstuck.diagram.layoutFilter"/></includes>
    </viewerContentBinding>
  </extension>
</plugin>
