<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testStock">
    <macrodef name="maps">
      <attribute name="name"/>
      <attribute name="to"/>
      <element name="how" implicit="true"/>
      <sequential>
        <lists expected="@{to}">
          <mappedresources enablemultiplemappings="true">
            <string value="@{name}"/>
            <how/>
          </mappedresources>
        </lists>
      </sequential>
    </macrodef>
    <maps name="a/B.JAVA" to="x/a/B.class">
      <globmapper from="*.java" to="x/*.class" casesensitive="false"/>
    </maps>
    <maps name="a\b" to="b">
      <globmapper from="a/*" to="*" handledirsep="true"/>
    </maps>
    <maps name="a" to="">
      <globmapper from="a*a" to="*"/>
    </maps>
    <maps name="a/b/C.java" to="T-a.b.C.xml">
      <packagemapper from="*.java" to="T-*.xml"/>
    </maps>
    <maps name="a.b.C.xml" to="a/b/C.java">
      <mapper type="unpackage" from="*.xml" to="*.java"/>
    </maps>
    <maps name="xa-by" to="b\\a-ba">
      <regexpmapper from="(a)-(b)(z)?" to="\2\\\0\3\1"/>
    </maps>
    <maps name="a/b/c" to="c,b/c,m">
      <compositemapper>
        <flattenmapper/>
        <cutdirsmapper dirs="1"/>
        <cutdirsmapper dirs="3"/>
        <mapper type="merge" to="m"/>
      </compositemapper>
    </maps>
    <maps name="a/b" to="b.1,b.2">
      <chainedmapper>
        <flattenmapper/>
        <mapper>
          <globmapper from="*" to="*.1"/>
          <globmapper from="*" to="*.2"/>
        </mapper>
      </chainedmapper>
    </maps>
    <maps name="a" to="a">
      <firstmatchmapper>
        <globmapper from="b" to="c"/>
        <identitymapper/>
        <mergemapper to="m"/>
      </firstmatchmapper>
    </maps>
    <maps name="aba" to="cbc">
      <filtermapper>
        <replacestring from="a" to="c"/>
      </filtermapper>
    </maps>
    <maps name="a/b" to="b">
      <mapper classname="org.apache.tools.ant.util.FlatFileNameMapper"/>
    </maps>
    <flattenmapper id="flat"/>
    <maps name="a/b" to="b">
      <mapper refid="flat"/>
    </maps>
  </target>
</project>
