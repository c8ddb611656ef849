<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../common.xml"/>

  <target name="testTypesInAStrangersTaskShowThePresentState">
    <mkdir dir="${o}"/>
    <javac srcdir="src" destdir="${o}" includes="**/Grows.java" includeantruntime="true"/>
    <taskdef name="grows" classname="stranger.Grows" classpath="${o}"/>
    <taskdef name="twice" classname="stranger.Grows$$Twice" classpath="${o}"/>
    <twice/>
    <au:assertLogContains text="run 1: [2, 2, 1, 2, 2, 0]"/>
    <au:assertLogContains text="run 2: [3, 3, 2, 3, 3, 1]"/>
  </target>

  <target name="grow">
    <grows file="${d}/sub/new.txt">
      <union><fileset dir="${d}/sub"/></union>
      <sort><fileset dir="${d}/sub"/></sort>
      <restrict><fileset dir="${d}/sub"/><name name="*.txt"/></restrict>
      <path cache="true"><fileset dir="${d}/sub"/></path>
      <multirootfileset basedirs="${d}/sub"/>
      <tokens><fileset dir="${d}/sub" includes="new.txt"/></tokens>
    </grows>
  </target>
</project>
