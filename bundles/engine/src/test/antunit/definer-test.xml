<project xmlns:au="antlib:org.apache.ant.antunit" xmlns:lib="urn:lib">
  <dirname property="here" file="${ant.file}"/>

  <target name="testAnAntlibWithAnyNameIsReadByItsFormat">
    <copy file="${here}/files/antlib.xml" tofile="${antunit.tmpdir}/definer-test/definitions"/>
    <path id="entries" location="${antunit.tmpdir}/definer-test"/>
    <typedef resource="definitions" format="xml" uri="urn:lib" classpathref="entries" loaderref="shared"/>
    <lib:outer/>
    <au:assertLogContains text="inner ran"/>
    <au:assertReferenceSet refid="shared"/>
  </target>

  <target name="testAListNamesItsMissingClass">
    <echo file="${antunit.tmpdir}/definer-test/list.properties">gone=com.example.Gone</echo>
    <au:expectfailure expectedMessage="com.example.Gone">
      <taskdef file="${antunit.tmpdir}/definer-test/list.properties"/>
    </au:expectfailure>
    <taskdef file="${antunit.tmpdir}/definer-test/list.properties" onerror="report"/>
    <au:assertLogContains text="com.example.Gone" level="warning"/>
  </target>

  <target name="testAttributesThatDoNotGoTogetherAreRefused">
    <au:expectfailure expectedMessage="classname"><taskdef name="t"/></au:expectfailure>
    <au:expectfailure expectedMessage="classname"><taskdef file="${here}/files/antlib.xml" classname="C"/></au:expectfailure>
    <au:expectfailure expectedMessage="antlib:"><typedef antlib="com.example"/></au:expectfailure>
  </target>

  <target name="testAMacroIsDeclaredWithoutAmbiguity">
    <au:expectfailure><macrodef name="m"/></au:expectfailure>
    <au:expectfailure><macrodef name="m"><sequential/><sequential/></macrodef></au:expectfailure>
    <au:expectfailure expectedMessage="twin">
      <macrodef name="m"><attribute name="twin"/><text name="twin"/><sequential/></macrodef>
    </au:expectfailure>
    <au:expectfailure expectedMessage="twin">
      <macrodef name="m"><element name="twin"/><element name="twin"/><sequential/></macrodef>
    </au:expectfailure>
    <au:expectfailure expectedMessage="implicit">
      <macrodef name="m"><element name="a" implicit="true"/><element name="b"/><sequential/></macrodef>
    </au:expectfailure>
  </target>

  <target name="testAMacroTakesOnlyWhatItDeclares">
    <macrodef name="bare"><sequential/></macrodef>
    <macrodef name="wordy"><text name="words" default="none"/><sequential><echo>[@{words}]</echo></sequential></macrodef>
    <au:expectfailure expectedMessage="text"><bare>words</bare></au:expectfailure>
    <au:expectfailure expectedMessage="child"><bare><child/></bare></au:expectfailure>
    <wordy/>
    <au:assertLogContains text="[none]"/>
  </target>

  <target name="testOnlyADifferentMacroWarnsOfOverriding">
    <macrodef name="again"><sequential><echo>one</echo></sequential></macrodef>
    <macrodef name="again"><sequential><echo>one</echo></sequential></macrodef>
    <au:assertLogDoesntContain text="override" level="warning"/>
    <macrodef name="again"><sequential><echo>two</echo></sequential></macrodef>
    <au:assertLogContains text="override" level="warning"/>
  </target>
</project>
