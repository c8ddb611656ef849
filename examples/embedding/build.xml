<project name="embedded" default="greet">
  <target name="greet">
    <echo>Hello, ${name}</echo>
    <length string="${name}" property="letters"/>
  </target>
</project>
