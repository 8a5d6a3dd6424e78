<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.unstuck.sirius.feature" label="Unstuck for Sirius" version="0.1.0.qualifier" provider-name="Unstuck">
  <description>Edits Unstuck's models in Sirius diagram editors. Requires Sirius 7.</description>
  <license>This program is made available under the terms of the Eclipse Public License 2.0.</license>
  <requires>
    <import feature="dev.unstuck.feature"/>
  </requires>
  <plugin id="dev.unstuck.sirius" version="0.0.0"/>
</feature>
