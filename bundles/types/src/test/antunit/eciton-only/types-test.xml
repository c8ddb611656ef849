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
</project>
