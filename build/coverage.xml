<?xml version="1.0" encoding="UTF-8"?>
<!-- Joins what JaCoCo recorded in all modules into one report. `mvn verify -Dcoverage` runs it. -->
<project name="coverage" basedir=".." xmlns:jacoco="antlib:org.jacoco.ant">
  <taskdef uri="antlib:org.jacoco.ant" resource="org/jacoco/ant/antlib.xml">
    <classpath><fileset dir="itests/target/artifacts/plugins" includes="org.jacoco.ant*.jar"/></classpath>
  </taskdef>
  <jacoco:report>
    <executiondata><fileset dir="." includes="*/target/jacoco.exec bundles/*/target/jacoco.exec"/></executiondata>
    <structure name="Eciton">
      <classfiles>
        <fileset dir="." includes="*/target/classes/dev/**/*.class bundles/*/target/classes/dev/**/*.class"/>
      </classfiles>
      <sourcefiles encoding="UTF-8"><dirset dir="." includes="*/src/main/java bundles/*/src/main/java"/></sourcefiles>
    </structure>
    <html destdir="target/coverage"/>
    <csv destfile="target/coverage/classes.csv"/>
  </jacoco:report>
  <echo>Coverage: ${basedir}/target/coverage/index.html</echo>
</project>
