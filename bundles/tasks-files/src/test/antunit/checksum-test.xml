<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <property name="md5" value="900150983cd24fb0d6963f7d28e17f72"/>

  <target name="testProperty">
    <given file="f" text="abc"/>
    <checksum file="${w}/f" property="sum" algorithm="SHA-1"/>
    <au:assertPropertyEquals name="sum" value="a9993e364706816aba3e25717850c26c9cd0d89d"/>
    <checksum file="${w}/f" property="${md5}" verifyproperty="ok"/>
    <au:assertPropertyEquals name="ok" value="true"/>
  </target>

  <target name="testFileAndVerification">
    <given file="f" text="abc"/>
    <checksum file="${w}/f" format="MD5SUM" fileext=".sum"/>
    <holds file="f.sum" text="${md5} *f&#10;"/>
    <au:assertTrue><checksum file="${w}/f" format="MD5SUM" fileext=".sum"/></au:assertTrue>
    <given file="f" text="abd"/>
    <au:assertFalse><checksum file="${w}/f" format="MD5SUM" fileext=".sum"/></au:assertFalse>
    <checksum file="${w}/f" format="MD5SUM" fileext=".sum"/>
    <holds file="f.sum" text="${md5} *f&#10;"/>
  </target>

  <target name="testToDirAndTotal">
    <checksum todir="${w}/out" totalproperty="first"><fileset dir="${w}/src"/></checksum>
    <checksum todir="${w}/out" totalproperty="second"><fileset dir="${w}/src"/></checksum>
    <tree dir="out" is="a.MD5 d d/b.MD5"/>
    <au:assertEquals expected="${first}" actual="${second}"/>
  </target>

  <target name="testDependSet">
    <given file="out/x" millis="1600000000000"/>
    <dependset><srcfileset dir="${w}/src"/><targetfileset dir="${w}/out"/></dependset>
    <tree dir="out" is="x"/>
    <given file="out/y" millis="1000"/>
    <dependset><srcfileset dir="${w}/src"/><targetfileset dir="${w}/out"/></dependset>
    <tree dir="out" is=""/>
  </target>
</project>
