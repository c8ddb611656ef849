<?xml version="1.0" encoding="UTF-8"?>
<!-- An everyday build in small. The classes that it loads go into the class-data archive. -->
<project name="training" default="all">
  <description>Run in a scratch folder.</description>
  <property name="out" location="out"/>
  <property file="build.properties"/>
  <property environment="env"/>

  <macrodef name="say">
    <attribute name="text"/>
    <sequential>
      <echo message="@{text}"/>
    </sequential>
  </macrodef>

  <target name="all" depends="greet, calls, package, files"/>

  <target name="greet">
    <echo>Hello</echo>
  </target>

  <target name="calls">
    <condition property="unix">
      <and>
        <os family="unix"/>
        <not>
          <equals arg1="a" arg2="b"/>
        </not>
      </and>
    </condition>
    <available property="present" file="build.xml"/>
    <fail unless="present"/>
    <say text="${unix}"/>
    <antcall target="greet">
      <param name="name" value="value"/>
    </antcall>
  </target>

  <target name="sources">
    <mkdir dir="src/sample"/>
    <echo file="src/sample/Sample.java"><![CDATA[
      package sample;
      import java.util.*;
      /** A sample. */
      public class Sample<T extends Comparable<? super T>> {
        enum Size { SMALL, LARGE }
        @Deprecated
        int count(List<T> items, Size size) {
          try {
            switch (size) { case SMALL: return 0; default: break; }
            for (T item : items) { System.out.println("item " + item); }
            return (int) items.stream().map(Object::toString).filter(s -> !s.isEmpty()).count();
          } catch (RuntimeException e) {
            return new Object() { final int[] none = {-1}; }.none[0];
          }
        }
      }
    ]]></echo>
  </target>

  <target name="package" depends="sources">
    <mkdir dir="${out}/classes"/>
    <path id="libraries">
      <fileset dir="." includes="lib/*.jar"/>
    </path>
    <javac srcdir="src" destdir="${out}/classes" classpathref="libraries" includeantruntime="false" debug="true"
           encoding="UTF-8" release="11"/>
    <jar destfile="${out}/sample.jar" basedir="${out}/classes">
      <manifest>
        <attribute name="Main-Class" value="sample.Sample"/>
      </manifest>
    </jar>
  </target>

  <target name="files" depends="sources">
    <copy todir="${out}/copy">
      <fileset dir="src" includes="**/*.java" excludes="**/test/**"/>
    </copy>
    <zip destfile="${out}/copy.zip" basedir="${out}/copy"/>
    <delete dir="${out}/copy"/>
  </target>
</project>
