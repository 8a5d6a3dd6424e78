<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="source" name="Unstuck Source" base-type="org.eclipse.core.runtime.text"
        describer="dev.unstuck.builder.workspace.EncodingDescriber"/>
    <content-type id="model" name="State Machine Model" base-type="dev.unstuck.builder.source"
        file-extensions="rct,stm" priority="high"/>
    <content-type id="claims" name="Assertions and Contracts" base-type="dev.unstuck.builder.source"
        file-extensions="assertions,contracts" priority="high"/>
  </extension>
</plugin>
