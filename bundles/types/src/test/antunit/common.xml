<?xml version="1.0" encoding="UTF-8"?>
<project name="common" xmlns:au="antlib:org.apache.ant.antunit">
  <property name="d" location="${antunit.tmpdir}/work"/>

  <macrodef name="lists" description="Asserts a collection's resources, in order and without the scratch folder.">
    <attribute name="expected"/>
    <element name="collection" implicit="true"/>
    <sequential>
      <local name="listed"/>
      <pathconvert property="listed" pathsep="," preserveduplicates="true">
        <collection/>
        <map from="${d}/" to=""/>
        <map from="${d}" to="."/>
      </pathconvert>
      <au:assertEquals expected="@{expected}" actual="${listed}"/>
    </sequential>
  </macrodef>

  <macrodef name="reads" description="Asserts a resource's content.">
    <attribute name="expected"/>
    <element name="resource" implicit="true"/>
    <sequential>
      <local name="content"/>
      <loadresource property="content">
        <resource/>
      </loadresource>
      <au:assertEquals expected="@{expected}" actual="${content}"/>
    </sequential>
  </macrodef>

  <macrodef name="refuses" description="Asserts that listing a collection fails.">
    <attribute name="message"/>
    <element name="collection" implicit="true"/>
    <sequential>
      <au:expectfailure expectedMessage="@{message}">
        <pathconvert>
          <collection/>
        </pathconvert>
      </au:expectfailure>
    </sequential>
  </macrodef>

  <target name="setUp">
    <mkdir dir="${d}/sub/deep"/>
    <echo file="${d}/a.txt" message="Alpha one"/>
    <echo file="${d}/b.java" message="beta"/>
    <echo file="${d}/sub/c.txt" message="gamma ray burst"/>
    <touch file="${d}/sub/deep/d.java"/>
  </target>

  <target name="tearDown">
    <delete dir="${antunit.tmpdir}/work"/>
    <delete dir="${antunit.tmpdir}/other"/>
  </target>
  <property name="o" location="${antunit.tmpdir}/other"/>
</project>
