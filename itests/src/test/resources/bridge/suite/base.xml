<project name="base" xmlns:au="antlib:org.apache.ant.antunit">
  <property file="jars.properties"/>
  <typedef resource="legacy/antlib.xml" classpath="${legacy.jar}"/>
  <property name="dir" location="${antunit.tmpdir}/work"/>

  <macrodef name="expect">
    <attribute name="property"/>
    <attribute name="is"/>
    <sequential><au:assertEquals expected="@{is}" actual="${@{property}}"/></sequential>
  </macrodef>

  <target name="setUp">
    <mkdir dir="${dir}/in"/>
    <echo file="${dir}/in/a.txt">a @x@</echo>
    <echo file="${dir}/in/bb.txt">b</echo>
    <echo file="${dir}/in/ccc.md">c</echo>
  </target>

  <target name="tearDown"><delete dir="${dir}"/></target>
</project>
