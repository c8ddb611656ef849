<?xml version="1.0" encoding="UTF-8"?>
<!-- An archive that is written several times in one build. -->
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>

  <macrodef name="packOne">
    <sequential>
      <zip destfile="${zip}" basedir="${in}" includes="a.txt"/>
      <jar destfile="${jar}" basedir="${in}" includes="a.txt"/>
      <tar destfile="${tar}" basedir="${in}" includes="a.txt"/>
    </sequential>
  </macrodef>

  <macrodef name="assertAll">
    <attribute name="files"/>
    <sequential>
      <assertEntries files="@{files}"/>
      <assertEntries of="${jar}" files="META-INF/MANIFEST.MF @{files}"/>
      <untar src="${tar}" dest="${work}/untarred"/>
      <assertTree dir="${work}/untarred" files="@{files}"/>
    </sequential>
  </macrodef>

  <target name="testSecondRunWithNoInputsLeavesIt">
    <packOne/>
    <delete file="${in}/a.txt"/>
    <packOne/>
    <assertAll files="a.txt"/>
  </target>

  <target name="testAnotherElementWithNoInputsLeavesIt">
    <packOne/>
    <delete file="${in}/a.txt"/>
    <zip destfile="${zip}" basedir="${in}" includes="none"/>
    <jar destfile="${jar}" basedir="${in}" includes="none"/>
    <tar destfile="${tar}" basedir="${in}" includes="none"/>
    <assertAll files="a.txt"/>
  </target>

  <target name="testSecondRunLeavesWhatAnotherTaskMadeOfIt">
    <packOne/>
    <zip destfile="${work}/more.zip" basedir="${in}"/>
    <jar destfile="${work}/more.jar" basedir="${in}"/>
    <tar destfile="${work}/more.tar" basedir="${in}"/>
    <move todir="${work}"><fileset dir="${work}" includes="more.*"/><globmapper from="more.*" to="test.*"/></move>
    <packOne/>
    <assertAll files="a.txt sub/b.txt"/>
  </target>

  <target name="testSecondRunLeavesAnUpdateFromFilesThatAreGone">
    <packOne/>
    <echo file="${work}/patch/a.txt">patched</echo>
    <echo file="${work}/patch/new.txt">new</echo>
    <zip destfile="${zip}" basedir="${work}/patch" update="true"/>
    <delete dir="${work}/patch"/>
    <packOne/>
    <assertEntries files="a.txt new.txt"/>
    <assertText file="${out}/a.txt" is="patched"/>
  </target>
</project>
