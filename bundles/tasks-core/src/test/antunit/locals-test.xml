<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testShadowing">
    <property name="p" value="global"/>
    <sequential>
      <local name="p"/>
      <unset name="p"/>
      <condition property="p" value="local"><and/></condition>
      <expect name="p" value="local"/>
    </sequential>
    <expect name="p" value="global"/>
  </target>

  <target name="testThreadsShareOnlyOuterLocals">
    <local name="shared"/>
    <parallel>
      <sequential><local name="own"/><property name="own" value="1"/><sleep milliseconds="20"/><expect name="own" value="1"/></sequential>
      <sequential><local name="own"/><property name="own" value="2"/><property name="shared" value="${own}"/></sequential>
    </parallel>
    <unset name="own"/>
    <expect name="shared" value="2"/>
  </target>

  <target name="testLocalsFromFilesAndAvailable">
    <echo file="${tmp}/p.properties" encoding="UTF-8">a=1&#10;b=$${a}&#10;</echo>
    <sequential>
      <local name="a"/>
      <local name="there"/>
      <property file="${tmp}/p.properties"/>
      <available property="there" file="${tmp}"/>
      <expect name="there" value="true"/>
    </sequential>
    <unset name="a"/>
    <unset name="there"/>
    <expect name="b" value="1"/>
  </target>

  <target name="seesNoLocal">
    <unset name="hidden"/>
  </target>

  <target name="testSubBuildsSeeLocalsOnlyAsParams">
    <local name="hidden"/>
    <property name="hidden" value="1"/>
    <antcall target="seesNoLocal"/>
    <antcall target="seesParam"><param name="copy" value="${hidden}"/></antcall>
  </target>

  <target name="seesParam">
    <expect name="copy" value="1"/>
  </target>

  <target name="testTextIsExpandedOnEachRun">
    <macrodef name="say">
      <attribute name="what"/>
      <sequential>
        <local name="v"/>
        <property name="v">@{what}</property>
        <echo file="${tmp}/f" append="true">${v}</echo>
      </sequential>
    </macrodef>
    <say what="a"/>
    <say what="b"/>
    <holds file="f" text="ab"/>
  </target>

  <target name="testPresetsOfCoreTasks">
    <presetdef name="note"><echo file="${tmp}/f" append="true">default</echo></presetdef>
    <note/>
    <note>own</note>
    <holds file="f" text="defaultown"/>
  </target>

  <target name="testReferenceToAProperty">
    <property id="first" name="a" value="1"/>
    <property name="b" refid="first"/>
    <expect name="b" value="1"/>
  </target>

  <target name="testConditionById">
    <condition id="c" property="x"><istrue value="yes"/></condition>
    <au:assertTrue><isreference refid="c"/></au:assertTrue>
  </target>

  <target name="testConditionNamespace" xmlns:c="antlib:org.apache.tools.ant.types.conditions">
    <au:assertTrue><c:and><c:not><c:equals arg1="a" arg2="b"/></c:not><c:antversion atleast="1.8"/></c:and></au:assertTrue>
  </target>

  <target name="testConditionalChildren" xmlns:if="ant:if" xmlns:unless="ant:unless">
    <antcall target="seesParam">
      <param name="copy" value="1" if:set="basedir"/>
      <param name="copy" value="2" unless:set="basedir"/>
    </antcall>
  </target>
</project>
