<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://unstuck.dev/model/1" class="dev.unstuck.model.UnstuckPackage" genModel="model/unstuck.genmodel"/>
  </extension>
</plugin>
