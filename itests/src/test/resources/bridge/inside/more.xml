<project name="more">
  <property name="more.read" value="read"/>
  <target name="more" depends="known"><echo>out: more ${more.read}</echo></target>
</project>
