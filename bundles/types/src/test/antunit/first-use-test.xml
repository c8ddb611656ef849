<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testAFileSetKeepsThePatternsOfItsFirstUse">
    <fileset id="set" dir="${d}" includes="*.txt"><include name="*.java" if="later"/></fileset>
    <lists expected="a.txt"><fileset refid="set"/></lists>
    <property name="later" value="set"/>
    <touch file="${d}/new.txt"/>
    <lists expected="a.txt,new.txt"><fileset refid="set"/></lists>
  </target>

  <target name="testANestedPatternSetCountsAsItWasWhenAdded">
    <patternset id="patterns"><patternset includes="*.txt"><include name="*.java" if="later"/></patternset></patternset>
    <property name="later" value="set"/>
    <lists expected="a.txt"><fileset dir="${d}"><patternset refid="patterns"/></fileset></lists>
  </target>

  <target name="testAFileOfPatternsIsReadOnce">
    <echo file="${o}/patterns" message="a.txt"/>
    <patternset id="patterns" includesfile="${o}/patterns"/>
    <lists expected="a.txt"><fileset dir="${d}"><patternset refid="patterns"/></fileset></lists>
    <delete file="${o}/patterns"/>
    <lists expected="a.txt"><fileset dir="${d}"><patternset refid="patterns"/></fileset></lists>
  </target>

  <target name="testAFileOfFiltersIsReadOnce">
    <echo file="${o}/filters" message="x=first"/>
    <echo file="${o}/text" message="@x@"/>
    <filterset id="filters" filtersfile="${o}/filters"/>
    <copy file="${o}/text" tofile="${o}/1"><filterset refid="filters"/></copy>
    <echo file="${o}/filters" message="x=second"/>
    <copy file="${o}/text" tofile="${o}/2"><filterset refid="filters"/></copy>
    <reads expected="first"><file file="${o}/2"/></reads>
  </target>
</project>
