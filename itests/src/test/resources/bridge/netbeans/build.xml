<?xml version="1.0" encoding="UTF-8"?>
<!-- In the style of an IDE's project: hooks here, all the work in an imported file. -->
<project name="Ledger" default="default" basedir=".">
  <description>Builds and runs the project Ledger.</description>
  <import file="nbproject/build-impl.xml"/>

  <target name="-post-compile">
    <echo file="${build.classes.dir}/ledger/stamp.txt" message="${application.title}"/>
  </target>

  <target name="run" depends="Ledger-impl.run" description="Runs the main class, and says so.">
    <echo>out: ran ${main.class}</echo>
  </target>
</project>
