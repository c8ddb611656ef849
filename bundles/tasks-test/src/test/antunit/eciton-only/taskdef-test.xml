<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../fixture.xml"/>

  <target name="testAntsClassGivesTheNativeTaskWithJUnitFromItsPath">
    <taskdef name="junit" classname="org.apache.tools.ant.taskdefs.optional.junit.JUnitTask" classpathref="junit4"/>
    <junit haltonfailure="true">
      <classpath location="${classes}"/>
      <formatter type="plain"/>
      <test name="Green" todir="${dir}"/>
      <test name="Green" todir="${dir}" outfile="forked" fork="true"/>
    </junit>
    <mentions file="TEST-Green.txt" text="Tests run: 1, Failures: 0"/>
    <mentions file="forked.txt" text="Tests run: 1, Failures: 0"/>
  </target>

  <target name="testUnderAnotherName">
    <taskdef name="platform" classname="org.apache.tools.ant.taskdefs.optional.junitlauncher.confined.JUnitLauncherTask"
             classpathref="junit5"/>
    <platform printSummary="true"><classpath location="${classes}"/><test name="Tagged"/></platform>
    <au:assertLogContains text="Tests run: 2, Failures: 1"/>
  </target>
</project>
