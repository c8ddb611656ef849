<project xmlns:au="antlib:org.apache.ant.antunit" xmlns:n="urn:n" xmlns:m="urn:m">
  <target name="testAPresetsChildrenMayBeInItsNamespace">
    <presetdef name="names" uri="urn:n">
      <pathconvert pathsep=" "><n:path><n:pathelement location="a"/></n:path></pathconvert>
    </presetdef>
    <n:names property="p"><n:map from="${basedir}/" to=""/></n:names>
    <au:assertEquals expected="a" actual="${p}"/>
  </target>

  <target name="testSoMayThoseOfATypeAndOfACondition">
    <presetdef name="here" uri="urn:n"><fileset dir="files"/></presetdef>
    <presetdef name="test" uri="urn:n"><condition property="c"/></presetdef>
    <resourcecount property="count"><n:here><n:include name="outer.xml"/></n:here></resourcecount>
    <n:test><n:and><n:isset property="count"/></n:and></n:test>
    <au:assertEquals expected="1 true" actual="${count} ${c}"/>
  </target>

  <target name="testAFixedNameWinsOverAMacroOfTheNamespace">
    <macrodef name="map" uri="urn:n"><sequential><fail/></sequential></macrodef>
    <presetdef name="one" uri="urn:n"><pathconvert><path location="a"/></pathconvert></presetdef>
    <n:one property="q"><n:map from="${basedir}/" to="x/"/></n:one>
    <au:assertEquals expected="x/a" actual="${q}"/>
  </target>

  <target name="testAPresetContainerRunsTheMacrosOfItsNamespace">
    <macrodef name="say" uri="urn:n"><sequential><echo>said</echo></sequential></macrodef>
    <presetdef name="steps" uri="urn:n"><sequential/></presetdef>
    <n:steps><n:say/></n:steps>
    <au:assertLogContains text="said"/>
  </target>

  <target name="testAnElementInANamespaceIsNoPlaceholder">
    <macrodef name="go" uri="urn:n"><sequential><echo>the macro</echo></sequential></macrodef>
    <macrodef name="outer" uri="urn:m">
      <element name="go"/>
      <sequential><n:go/><go/></sequential>
    </macrodef>
    <m:outer><m:go><echo>the part</echo></m:go></m:outer>
    <au:assertLogContains text="the macro"/>
    <au:assertLogContains text="the part"/>
  </target>

  <target name="testAStockTasksIdIsNoReferenceBeforeItRuns">
    <au:assertFalse><isreference refid="late"/></au:assertFalse>
    <echo id="late"/>
    <au:assertReferenceSet refid="late"/>
  </target>
</project>
