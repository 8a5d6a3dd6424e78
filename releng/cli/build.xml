<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the command line: the bundles that Tycho resolved for it, as one plain jar beside Z3's. -->
<project name="unstuck-cli">
  <property name="home" location="${target}/unstuck-cli"/>
  <property name="merged" location="${target}/merged"/>

  <archives id="contents">
    <zips>
      <file file="${bundle}"/>
      <restrict>
        <path path="${libraries}"/>
        <type type="file"/>
        <not>
          <name regex="z3-turnkey\.jar$"/>
        </not>
      </restrict>
    </zips>
  </archives>

  <!-- Joins a file that several bundles have. -->
  <macrodef name="merge">
    <attribute name="file"/>
    <sequential>
      <concat destfile="${merged}/@{file}" fixlastline="true" encoding="ISO-8859-1">
        <restrict>
          <resources refid="contents"/>
          <name name="@{file}"/>
        </restrict>
      </concat>
    </sequential>
  </macrodef>

  <target name="dir">
    <merge file="plugin.properties"/>
    <merge file="META-INF/services/org.eclipse.elk.core.data.ILayoutMetaDataProvider"/>
    <!-- Unsigned, since Java shares no signed class between runs, and uncompressed, to load quickly. -->
    <jar destfile="${home}/lib/unstuck.jar" compress="false" duplicate="preserve">
      <manifest>
        <attribute name="Main-Class" value="dev.unstuck.cli.Main"/>
        <attribute name="Class-Path" value="z3-turnkey.jar"/>
      </manifest>
      <fileset dir="${merged}"/>
      <restrict>
        <resources refid="contents"/>
        <not>
          <name regex="^META-INF/(MANIFEST\.MF|[^/]*\.(SF|RSA|DSA)|maven/.*)$|module-info\.class$|\.jar$"/>
        </not>
      </restrict>
    </jar>
    <copy todir="${home}/lib" flatten="true">
      <fileset dir="${root}" includes="bundles/dev.unstuck.z3/lib/z3-turnkey.jar releng/find-java.sh"/>
    </copy>
    <copy todir="${home}">
      <fileset dir="${root}" includes="LICENSE examples/**"/>
      <fileset dir="${root}/releng/cli" includes="unstuck unstuck.cmd"/>
    </copy>
    <fixcrlf file="${home}/unstuck.cmd" eol="crlf"/>
    <chmod file="${home}/unstuck" perm="755"/>
  </target>

  <target name="zip" depends="dir">
    <zip destfile="${target}/unstuck-cli.zip">
      <zipfileset dir="${home}" prefix="unstuck-cli" excludes="unstuck"/>
      <zipfileset file="${home}/unstuck" prefix="unstuck-cli" filemode="755"/>
    </zip>
  </target>
</project>
