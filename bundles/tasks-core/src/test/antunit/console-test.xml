<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testEchoToFile">
    <echo file="${tmp}/new/f" message="a">b</echo>
    <echo file="${tmp}/new/f" append="true" encoding=""/>
    <holds file="new/f" text="ab|"/>
  </target>

  <target name="testEachLineIsAMessage">
    <echo>one&#13;&#10;two&#10;</echo>
    <echo>three</echo>
    <au:assertLogContains text="onetwothree" mergeLines="true"/>
  </target>

  <target name="testRecord">
    <record name="${tmp}/log"/>
    <echo>a&#10;b</echo>
    <echo level="verbose">hidden</echo>
    <record name="${tmp}/log" action="stop"/>
    <echo>paused</echo>
    <record name="${tmp}/log" action="start" emacsmode="true" loglevel="warn"/>
    <echo>c</echo>
    <record name="${tmp}/log" action="stop"/>
    <holds file="log" text="     [echo] a|     [echo] b|c|"/>
  </target>

  <target name="testInputSkipsASetProperty">
    <input addproperty="basedir"/>
    <au:assertLogContains text="skipping input"/>
  </target>

  <target name="testDefaultExcludes">
    <echo file="${tmp}/d/a.tmp" encoding="UTF-8">x</echo>
    <echo file="${tmp}/d/b~" encoding="UTF-8">x</echo>
    <defaultexcludes add="**/*.tmp" remove="**/*~"/>
    <pathconvert property="changed"><fileset dir="${tmp}/d"/><flattenmapper/></pathconvert>
    <defaultexcludes default="true"/>
    <pathconvert property="usual"><fileset dir="${tmp}/d"/><flattenmapper/></pathconvert>
    <expect name="changed" value="b~"/>
    <expect name="usual" value="a.tmp"/>
  </target>

  <target name="testFilter">
    <echo file="${tmp}/in" encoding="UTF-8">@a@ @b@</echo>
    <echo file="${tmp}/f.properties" encoding="UTF-8">b=2</echo>
    <filter token="a" value="1"/>
    <filter filtersfile="${tmp}/f.properties"/>
    <copy file="${tmp}/in" tofile="${tmp}/out" filtering="true"/>
    <holds file="out" text="1 2"/>
  </target>

  <target name="testNice">
    <nice currentpriority="before" newpriority="3"/>
    <nice currentpriority="during" newpriority="${before}"/>
    <expect name="during" value="3"/>
  </target>

  <target name="testARestartedRecorderWritesToItsName">
    <record name="${tmp}/step.log" action="start"/>
    <echo message="first"/>
    <record name="${tmp}/step.log" action="stop"/>
    <move file="${tmp}/step.log" tofile="${tmp}/first.log"/>
    <record name="${tmp}/step.log" action="start"/>
    <echo message="second"/>
    <record name="${tmp}/step.log" action="stop"/>
    <record name="${tmp}/step.log" action="start"/>
    <echo message="third"/>
    <record name="${tmp}/step.log" action="stop"/>
    <holds file="first.log" text="     [echo] first|"/>
    <holds file="step.log" text="     [echo] second|     [echo] third|"/>
  </target>
</project>
