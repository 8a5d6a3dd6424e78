<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>unix</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <baseDirectory>unstuck-ide</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>.</directory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.basedir}/unstuck-ide</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${root}/releng/find-java.sh</source>
    </file>
    <file>
      <source>${root}/LICENSE</source>
    </file>
  </files>
</assembly>
