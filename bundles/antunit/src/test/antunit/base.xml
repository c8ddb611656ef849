<project name="antunit-base" xmlns:au="antlib:org.apache.ant.antunit">
  <property name="work" location="${antunit.tmpdir}/antunit"/>
  <property name="trace" location="${work}/trace"/>
  <dirname property="here" file="${ant.file.antunit-base}"/>
  <propertyset id="passed"><propertyref name="trace"/></propertyset>

  <target name="setUp"><mkdir dir="${work}"/></target>
  <target name="tearDown"><delete dir="${work}"/></target>
</project>
