<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../common.xml"/>

  <target name="testAnotherLibraryAddsOneOfEachKind">
    <mkdir dir="${o}"/>
    <javac srcdir="src" destdir="${o}" includeantruntime="true"/>
    <macrodef name="define">
      <attribute name="name"/>
      <sequential>
        <typedef name="@{name}" classname="stranger.Kinds$$@{name}" classpath="${o}"/>
      </sequential>
    </macrodef>
    <define name="Words"/>
    <define name="Suffix"/>
    <define name="Odd"/>
    <define name="Shorter"/>
    <define name="Twice"/>
    <define name="Censor"/>
    <define name="Letters"/>
    <lists expected="twotwo,threethree">
      <mappedresources>
        <sort>
          <restrict>
            <Words/>
            <Odd/>
          </restrict>
          <Shorter/>
        </sort>
        <Twice/>
      </mappedresources>
    </lists>
    <lists expected="b.java">
      <fileset dir="${d}" includes="*">
        <not>
          <Suffix/>
        </not>
      </fileset>
    </lists>
    <lists expected="b,e,t,a">
      <tokens>
        <file file="${d}/b.java"/>
        <Letters/>
      </tokens>
    </lists>
    <lists expected="censored">
      <mappedresources>
        <string value="a"/>
        <filtermapper>
          <Censor/>
        </filtermapper>
      </mappedresources>
    </lists>
    <lists expected="aa">
      <mappedresources>
        <string value="a"/>
        <mapper classname="stranger.Kinds$Twice" classpath="${o}"/>
      </mappedresources>
    </lists>
    <lists expected="b.java">
      <fileset dir="${d}" includes="*">
        <custom classname="stranger.Kinds$Suffix" classpath="${o}">
          <param name="suffix" value=".java"/>
        </custom>
      </fileset>
    </lists>
    <lists expected="b.java">
      <fileset file="${d}/b.java">
        <modified algorithmclass="stranger.Kinds$Length">
          <classpath location="${o}"/>
          <param name="cache.cachefile" value="${o}/cache"/>
        </modified>
      </fileset>
    </lists>
    <au:assertResourceContains resource="${o}/cache" value="b.java=4bytes"/>
  </target>
</project>
