<?xml version="1.0" encoding="UTF-8"?>
<project name="common" xmlns:au="antlib:org.apache.ant.antunit">
  <property name="tmp" location="${antunit.tmpdir}/core"/>

  <macrodef name="expect">
    <attribute name="name"/>
    <attribute name="value"/>
    <sequential>
      <au:assertEquals expected="@{value}" actual="${@{name}}"/>
    </sequential>
  </macrodef>

  <macrodef name="unset">
    <attribute name="name"/>
    <sequential>
      <au:assertFalse message="@{name} is set"><isset property="@{name}"/></au:assertFalse>
    </sequential>
  </macrodef>

  <!-- Compares a file's text, with | for each line feed and ~ for each carriage return. -->
  <macrodef name="holds">
    <attribute name="file"/>
    <attribute name="text"/>
    <attribute name="encoding" default="UTF-8"/>
    <sequential>
      <local name="content"/>
      <loadfile property="content" srcfile="${tmp}/@{file}" encoding="@{encoding}">
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replacestring from="&#10;" to="|"/>
            <replacestring from="&#13;" to="~"/>
          </tokenfilter>
        </filterchain>
      </loadfile>
      <expect name="content" value="@{text}"/>
    </sequential>
  </macrodef>

  <target name="setUp">
    <mkdir dir="${tmp}"/>
  </target>

  <target name="tearDown">
    <delete dir="${tmp}"/>
  </target>
</project>
