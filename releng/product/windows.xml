<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>unstuck-ide</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>.</directory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>${project.basedir}/unstuck-ide.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>${root}/LICENSE</source>
    </file>
  </files>
</assembly>
