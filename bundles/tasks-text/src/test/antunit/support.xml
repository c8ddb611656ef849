<?xml version="1.0" encoding="UTF-8"?>
<project name="support" xmlns:au="antlib:org.apache.ant.antunit">
  <property name="w" location="${antunit.tmpdir}/work"/>
  <property name="old" value="1500000000000"/>

  <target name="tearDown">
    <delete dir="${w}"/>
  </target>

  <!-- Makes a file in the work folder. Each character stands for one byte. -->
  <macrodef name="given">
    <attribute name="file"/>
    <attribute name="text" default="@{file}"/>
    <attribute name="millis" default="${old}"/>
    <sequential>
      <concat destfile="${w}/@{file}" binary="true">
        <string value="@{text}" encoding="ISO-8859-1"/>
      </concat>
      <touch file="${w}/@{file}" millis="@{millis}"/>
    </sequential>
  </macrodef>

  <macrodef name="holds">
    <attribute name="file"/>
    <attribute name="text"/>
    <sequential>
      <local name="actual"/>
      <loadfile property="actual" srcfile="${w}/@{file}" encoding="ISO-8859-1"/>
      <property name="actual" value=""/>
      <au:assertEquals expected="@{text}" actual="${actual}"/>
    </sequential>
  </macrodef>

  <macrodef name="dated">
    <attribute name="file"/>
    <attribute name="millis" default="${old}"/>
    <attribute name="mode" default="equals"/>
    <sequential>
      <au:assertTrue message="The time of @{file} is not: @{mode} @{millis}">
        <islastmodified millis="@{millis}" mode="@{mode}">
          <file file="${w}/@{file}"/>
        </islastmodified>
      </au:assertTrue>
    </sequential>
  </macrodef>

  <macrodef name="permitted">
    <attribute name="file"/>
    <attribute name="mode"/>
    <sequential>
      <au:assertTrue message="@{file} does not have the mode @{mode}">
        <isfileselected file="${w}/@{file}">
          <posixPermissions permissions="@{mode}"/>
        </isfileselected>
      </au:assertTrue>
    </sequential>
  </macrodef>

  <!-- Checks what a filter chain makes of a text. In both texts | stands for a line feed. -->
  <macrodef name="filtered">
    <attribute name="from"/>
    <attribute name="to"/>
    <element name="filters" implicit="true"/>
    <sequential>
      <local name="actual"/>
      <loadresource property="actual" encoding="UTF-8">
        <string value="@{from}" encoding="UTF-8"/>
        <filterchain>
          <replacestring from="|" to="&#10;" byline="false"/>
          <filters/>
          <replacestring from="&#10;" to="|" byline="false"/>
        </filterchain>
      </loadresource>
      <property name="actual" value=""/>
      <au:assertEquals expected="@{to}" actual="${actual}"/>
    </sequential>
  </macrodef>
</project>
