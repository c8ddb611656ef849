<?xml version="1.0" encoding="UTF-8"?>
<!-- The sample tests, compiled once for all files. antunit.jars names the folder of JUnit's jars. -->
<project name="fixture" xmlns:au="antlib:org.apache.ant.antunit">
  <dirname property="here" file="${ant.file.fixture}"/>
  <property name="dir" location="${antunit.tmpdir}/reports"/>
  <property name="classes" location="${antunit.tmpdir}/classes"/>
  <path id="junit4" path="${antunit.jars}/junit.jar:${antunit.jars}/hamcrest-core.jar"/>
  <path id="junit5" location="${antunit.jars}/junit-platform-console-standalone.jar"/>

  <macrodef name="mentions">
    <attribute name="file"/>
    <attribute name="text"/>
    <sequential>
      <au:assertResourceContains resource="${dir}/@{file}" value="@{text}"/>
    </sequential>
  </macrodef>

  <target name="suiteSetUp">
    <mkdir dir="${classes}"/>
    <javac srcdir="${here}/src" destdir="${classes}" classpathref="junit5" includeantruntime="false"/>
  </target>

  <target name="setUp">
    <mkdir dir="${dir}"/>
  </target>

  <target name="tearDown">
    <delete dir="${dir}"/>
  </target>
</project>
