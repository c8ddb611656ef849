<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../common.xml"/>

  <target name="testXzIsBuiltIn">
    <mkdir dir="${o}"/>
    <xzresource id="packed">
      <file file="${o}/x.xz"/>
    </xzresource>
    <concat dest="${ant.refid:packed}">packed</concat>
    <reads expected="packed">
      <xzresource>
        <file file="${o}/x.xz"/>
      </xzresource>
    </reads>
  </target>

  <target name="testAZipFileCanBeAnyResource">
    <zip destfile="${o}/inner.zip" basedir="${d}"/>
    <zip destfile="${d}/outer.zip" basedir="${o}"/>
    <reads expected="beta">
      <zipfileset includes="b.java">
        <zipentry zipfile="${d}/outer.zip" name="inner.zip"/>
      </zipfileset>
    </reads>
  </target>

  <target name="testAFileOfPatternsThatCannotMatchGetsAWarning">
    <echo file="${o}/spaced" message="a.txt "/>
    <echo file="${o}/wide" message="a.txt" encoding="UTF-16"/>
    <lists expected=""><fileset dir="${d}" includesfile="${o}/spaced"><includesfile name="${o}/wide"/></fileset></lists>
    <au:assertLogContains text="the space at the end of &quot;a.txt &quot;" level="warning"/>
    <au:assertLogContains text="wide seems to be UTF-16" level="warning"/>
  </target>
</project>
