<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="libraries">
    <echoxml file="${tmp}/inner.xml">
      <project name="inner">
        <extension-point name="point"/>
        <target name="work" extensionOf="point"><echo>inner work</echo></target>
      </project>
    </echoxml>
    <echoxml file="${tmp}/outer.xml"><project name="outer"><import file="inner.xml"/></project></echoxml>
  </target>

  <target name="testNestedImportTakesTheGivenPrefix" depends="libraries">
    <echoxml file="${tmp}/build.xml"><project><import file="outer.xml" as="lib"/></project></echoxml>
    <ant dir="${tmp}" target="lib.work"/>
    <au:assertLogContains text="inner work"/>
  </target>

  <target name="testOverriddenTargetStillExtends" depends="libraries">
    <echoxml file="${tmp}/build.xml">
      <project><import file="inner.xml"/><target name="work"><fail/></target></project>
    </echoxml>
    <ant dir="${tmp}" target="point"/>
    <au:assertLogContains text="inner work"/>
  </target>

  <target name="testPrefixedExtensionPointIsAnother" depends="libraries">
    <ant dir="${tmp}" antfile="outer.xml" target="inner.point"/>
    <au:assertLogDoesntContain text="inner work"/>
  </target>

  <target name="testLetterCaseOfStockChildren">
    <au:assertTrue><NOT><isSet property="absent"/></NOT></au:assertTrue>
    <pathconvert property="n" targetos="unix"><Path location="/a"/></pathconvert>
    <expect name="n" value="/a"/>
  </target>
</project>
