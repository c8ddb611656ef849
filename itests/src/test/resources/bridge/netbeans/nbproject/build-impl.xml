<?xml version="1.0" encoding="UTF-8"?>
<project name="Ledger-impl" default="default" basedir=".."
         xmlns:p1="http://example.org/ns/java-project/1" xmlns:p3="http://example.org/ns/java-project/3"
         xmlns:if="ant:if" xmlns:unless="ant:unless">
  <fail message="This project needs Ant 1.8.0 or later.">
    <condition><not><antversion atleast="1.8.0"/></not></condition>
  </fail>

  <target name="default" depends="jar" description="Builds the whole project."/>

  <target name="-pre-init"/>
  <target name="-init-properties" depends="-pre-init">
    <property file="nbproject/private/private.properties"/>
    <property file="nbproject/configs/${config}.properties"/>
    <property file="${user.properties.file}"/>
    <property file="nbproject/project.properties"/>
    <available file="${manifest.file}" property="manifest.available"/>
    <condition property="main.class.available">
      <and>
        <isset property="main.class"/>
        <not><equals arg1="${main.class}" arg2="" trim="true"/></not>
      </and>
    </condition>
    <condition property="do.mkdist">
      <and><istrue value="${main.class.available}"/><isset property="libs.CopyLibs.classpath"/></and>
    </condition>
    <condition property="endorsed.args" value="-Xbootclasspath/p:${endorsed.classpath}" else="">
      <and><isset property="endorsed.classpath"/><length length="0" string="${endorsed.classpath}" when="greater"/></and>
    </condition>
    <property name="jar.index" value="false"/>
    <property name="work.dir" value="${basedir}"/>
  </target>

  <target name="-init-macros">
    <macrodef name="property" uri="http://example.org/ns/java-project/1">
      <attribute name="name"/>
      <attribute name="value"/>
      <sequential><property name="@{name}" value="${@{value}}"/></sequential>
    </macrodef>
    <macrodef name="javac" uri="http://example.org/ns/java-project/3">
      <attribute name="srcdir" default="${src.dir}"/>
      <attribute name="destdir" default="${build.classes.dir}"/>
      <attribute name="gensrcdir" default="${empty.dir}"/>
      <element name="customize" optional="true"/>
      <sequential>
        <property name="empty.dir" location="${build.dir}/empty"/>
        <mkdir dir="${empty.dir}"/>
        <javac srcdir="@{srcdir}" destdir="@{destdir}" sourcepath="${empty.dir}" debug="true" includeantruntime="false"
               includes="${includes}" excludes="${excludes}" encoding="${source.encoding}" source="${javac.source}"
               target="${javac.target}" tempdir="${java.io.tmpdir}" fork="false">
          <src><dirset dir="@{gensrcdir}" erroronmissingdir="false"><include name="*"/></dirset></src>
          <classpath><path path="${javac.classpath}"/></classpath>
          <compilerarg line="${endorsed.args}"/>
          <compilerarg line="${javac.compilerargs}"/>
          <customize/>
        </javac>
      </sequential>
    </macrodef>
    <macrodef name="java" uri="http://example.org/ns/java-project/1">
      <attribute name="classname" default="${main.class}"/>
      <element name="customize" optional="true"/>
      <sequential>
        <java classname="@{classname}" dir="${work.dir}" fork="true" failonerror="true">
          <jvmarg line="${run.jvmargs}"/>
          <redirector errorencoding="UTF-8" inputencoding="UTF-8" outputencoding="UTF-8"/>
          <classpath><path path="${run.classpath}"/></classpath>
          <syspropertyset>
            <propertyref prefix="run-sys-prop."/>
            <mapper type="glob" from="run-sys-prop.*" to="*"/>
          </syspropertyset>
          <customize/>
        </java>
      </sequential>
    </macrodef>
    <macrodef name="debugger" uri="http://example.org/ns/java-project/1">
      <sequential>
        <nbjpdastart addressproperty="jpda.address" name="${main.class}" transport="dt_socket">
          <classpath><path path="${run.classpath}"/></classpath>
        </nbjpdastart>
      </sequential>
    </macrodef>
    <macrodef name="copylibs" uri="http://example.org/ns/java-project/3">
      <element name="customize" optional="true"/>
      <sequential>
        <taskdef name="copylibs" classname="org.example.ide.CopyLibs" classpath="${libs.CopyLibs.classpath}"/>
        <copylibs jarfile="${dist.jar}" runtimeclasspath="${run.classpath}"><customize/></copylibs>
      </sequential>
    </macrodef>
    <presetdef name="jar" uri="http://example.org/ns/java-project/1">
      <jar jarfile="${dist.jar}" compress="${jar.compress}" index="${jar.index}" manifestencoding="UTF-8">
        <p1:fileset dir="${build.classes.dir}" excludes="${dist.archive.excludes}"/>
      </jar>
    </presetdef>
  </target>

  <target name="init" depends="-init-properties,-init-macros">
    <fail unless="src.dir">Must set src.dir</fail>
    <p1:property name="title" value="application.title"/>
  </target>

  <target name="deps-jar" depends="init" unless="no.deps">
    <mkdir dir="${build.dir}"/>
    <property name="built.properties" location="${build.dir}/built-jar.properties"/>
    <delete file="${built.properties}" quiet="true"/>
    <propertyfile file="${built.properties}"><entry key="${basedir}" value=""/></propertyfile>
    <antcall target="-note-dependency"><param name="call.name" value="${title}"/></antcall>
  </target>
  <target name="-note-dependency" depends="init" unless="already.built.${basedir}">
    <echo>out: building ${call.name}</echo>
  </target>

  <target name="-pre-compile"/>
  <target name="-do-compile" depends="deps-jar,-pre-compile">
    <mkdir dir="${build.classes.dir}"/>
    <p3:javac gensrcdir="${build.generated.sources.dir}">
      <customize><compilerarg value="-parameters" unless:set="no.parameters"/></customize>
    </p3:javac>
    <copy todir="${build.classes.dir}">
      <fileset dir="${src.dir}" includes="${includes}" excludes="${build.classes.excludes},${excludes}"/>
    </copy>
  </target>
  <target name="-post-compile"/>
  <target name="compile" depends="-do-compile,-post-compile" description="Compiles the project."/>

  <target name="-do-jar-manifest" depends="init" if="manifest.available">
    <tempfile property="tmp.manifest.file" destdir="${build.dir}" deleteonexit="true"/>
    <copy file="${manifest.file}" tofile="${tmp.manifest.file}" encoding="UTF-8" outputencoding="UTF-8"/>
    <manifest file="${tmp.manifest.file}" mode="update" encoding="UTF-8" if:set="main.class.available">
      <attribute name="Main-Class" value="${main.class}"/>
    </manifest>
  </target>
  <target name="-do-jar-copylibs" depends="compile,-do-jar-manifest" if="do.mkdist">
    <p3:copylibs/>
  </target>
  <target name="-do-jar-plain" depends="compile,-do-jar-manifest" unless="do.mkdist">
    <dirname file="${dist.jar}" property="dist.jar.dir"/>
    <mkdir dir="${dist.jar.dir}"/>
    <p1:jar manifest="${tmp.manifest.file}">
      <p1:manifest><p1:attribute name="Implementation-Title" value="${title}"/></p1:manifest>
    </p1:jar>
  </target>
  <target name="jar" depends="-do-jar-copylibs,-do-jar-plain" description="Builds the jar."/>

  <target name="run" depends="compile" description="Runs the main class.">
    <p1:java><customize><arg line="${application.args}"/></customize></p1:java>
  </target>

  <target name="-debug-start" depends="init" if="netbeans.home">
    <p1:debugger/>
  </target>
  <target name="debug" depends="compile,-debug-start" if="netbeans.home" description="Debugs the project in the IDE."/>
  <target name="browse" depends="init" if="netbeans.home" unless="no.preview">
    <nbbrowse file="${dist.dir}/index.html"/>
  </target>
  <target name="profile" depends="compile" if="profiler.configured">
    <startprofiler/>
    <antcall target="run"/>
  </target>

  <target name="clean" depends="init" description="Removes what was built.">
    <delete dir="${build.dir}"/>
    <delete dir="${dist.dir}" followsymlinks="false" includeemptydirs="true"/>
  </target>
</project>
