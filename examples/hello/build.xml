<project name="hello" default="run">
  <description>Compiles, packs and runs a small program.</description>

  <property name="build" location="build"/>
  <property name="who" value="world"/>

  <target name="compile" description="Compiles the sources">
    <mkdir dir="${build}/classes"/>
    <javac srcdir="src" destdir="${build}/classes" includeantruntime="false"/>
  </target>

  <target name="jar" depends="compile" description="Packs the classes">
    <jar destfile="${build}/hello.jar" basedir="${build}/classes">
      <manifest>
        <attribute name="Main-Class" value="hello.Hello"/>
      </manifest>
    </jar>
  </target>

  <target name="run" depends="jar" description="Runs the program">
    <java jar="${build}/hello.jar" fork="true" failonerror="true">
      <arg value="${who}"/>
    </java>
  </target>

  <target name="clean" description="Removes what the build made">
    <delete dir="${build}"/>
  </target>
</project>
