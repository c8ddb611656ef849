<project name="included">
  <target name="greet"><echo>hello</echo></target>
  <target name="hello" depends="greet"/>
</project>
