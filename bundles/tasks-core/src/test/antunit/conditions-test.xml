<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testLogic">
    <au:assertTrue><xor><and/><and/><and/></xor></au:assertTrue>
    <au:assertFalse><xor><and/><and/><or/></xor></au:assertFalse>
    <au:assertTrue><or><and/><equals/></or></au:assertTrue>
    <condition property="p" else="no"><not><and/></not></condition>
    <expect name="p" value="no"/>
    <au:expectfailure expectedMessage="more than one condition">
      <condition property="q"><and/><and/></condition>
    </au:expectfailure>
  </target>

  <target name="testStrings">
    <au:assertTrue><contains string="TITLE" substring="it" casesensitive="false"/></au:assertTrue>
    <au:assertFalse><contains string="TITLE" substring="it"/></au:assertFalse>
    <au:assertTrue><equals arg1=" a" arg2="A " trim="true" casesensitive="false"/></au:assertTrue>
    <au:assertTrue><isfalse value="1"/></au:assertTrue>
    <au:assertTrue><isfailure code="2"/></au:assertTrue>
    <au:assertFalse><isfailure code="0"/></au:assertFalse>
  </target>

  <target name="testOs">
    <au:assertTrue><os name="${os.name}" arch="${os.arch}" version="${os.version}"/></au:assertTrue>
    <au:assertTrue><xor><os family="unix"/><os family="windows"/></xor></au:assertTrue>
    <au:assertFalse><os family="netware"/></au:assertFalse>
    <au:expectfailure expectedMessage="plan9">
      <condition property="p"><os family="plan9"/></condition>
    </au:expectfailure>
  </target>

  <target name="testVersions">
    <au:assertTrue><antversion atleast="1.9.16"/></au:assertTrue>
    <au:assertFalse><antversion atleast="1.11"/></au:assertFalse>
    <antversion property="v"/>
    <au:assertTrue><antversion exactly="${v}"/></au:assertTrue>
    <au:assertTrue><javaversion atleast="17"/></au:assertTrue>
    <au:assertFalse><javaversion atmost="1.8"/></au:assertFalse>
  </target>

  <target name="testClasses">
    <echo file="${tmp}/cp/a/r.txt" encoding="UTF-8">x</echo>
    <au:assertTrue><available classname="java.util.List"/></au:assertTrue>
    <au:assertFalse><available classname="no.Such" classpath="${tmp}/cp"/></au:assertFalse>
    <au:assertTrue><available resource="a/r.txt" classpath="${tmp}/cp"/></au:assertTrue>
    <au:assertFalse><available resource="a/r.txt"/></au:assertFalse>
    <au:assertTrue><hasmethod classname="java.util.List" method="size"/></au:assertTrue>
    <au:assertTrue><hasmethod classname="java.lang.Math" field="PI"/></au:assertTrue>
    <au:assertFalse><hasmethod classname="java.util.List" method="pop"/></au:assertFalse>
    <zip destfile="${tmp}/cp.jar" basedir="${tmp}/cp"/>
    <whichresource property="u" resource="/a/r.txt" classpath="${tmp}/cp.jar"/>
    <expect name="u" value="jar:file:${tmp}/cp.jar!/a/r.txt"/>
  </target>

  <target name="testAvailableFiles">
    <echo file="${tmp}/a/tool" encoding="UTF-8">x</echo>
    <mkdir dir="${tmp}/a/b"/>
    <au:assertTrue><available file="${tmp}/a" type="dir"/></au:assertTrue>
    <au:assertFalse><available file="${tmp}/a" type="file"/></au:assertFalse>
    <au:assertTrue><available file="tool" filepath="${tmp}/none:${tmp}/a"/></au:assertTrue>
    <au:assertFalse><available file="tool" filepath="${tmp}/a/b"/></au:assertFalse>
    <au:assertTrue><available file="tool" filepath="${tmp}/a/b" searchparents="true"/></au:assertTrue>
  </target>

  <target name="testDefinitions">
    <path id="p"/>
    <au:assertTrue><isreference refid="p" type="path"/></au:assertTrue>
    <au:assertFalse><isreference refid="p" type="fileset"/></au:assertFalse>
    <au:assertTrue><typefound name="holds"/></au:assertTrue>
    <au:assertTrue><typefound name="fileset"/></au:assertTrue>
    <au:assertFalse><typefound name="nosuch"/></au:assertFalse>
  </target>

  <target name="testContent">
    <echo file="${tmp}/unix" encoding="UTF-8">a&#10;b&#10;</echo>
    <echo file="${tmp}/dos" encoding="UTF-8">a&#13;&#10;b&#13;&#10;</echo>
    <au:assertFalse><filesmatch file1="${tmp}/unix" file2="${tmp}/dos"/></au:assertFalse>
    <au:assertTrue><filesmatch file1="${tmp}/unix" file2="${tmp}/dos" textfile="true"/></au:assertTrue>
    <au:assertTrue><filesmatch file1="${tmp}/x" file2="${tmp}/y"/></au:assertTrue>
    <au:assertFalse><filesmatch file1="${tmp}/x" file2="${tmp}/dos"/></au:assertFalse>
    <au:assertTrue><resourcesmatch><file file="${tmp}/unix"/><string value="a&#10;b&#10;"/></resourcesmatch></au:assertTrue>
    <au:assertFalse><resourcesmatch><file file="${tmp}/unix"/><string value="a&#10;b&#10;"/><string value="c"/></resourcesmatch></au:assertFalse>
    <au:assertTrue><isfileselected file="${tmp}/unix" basedir="${tmp}"><filename name="u*"/></isfileselected></au:assertTrue>
    <au:assertFalse><isfileselected file="${tmp}/unix"><size value="4" when="more"/></isfileselected></au:assertFalse>
    <au:assertTrue><resourceexists><file file="${tmp}/unix"/></resourceexists></au:assertTrue>
  </target>

  <target name="testSigned">
    <echo file="${tmp}/in/META-INF/LONG_ALI.SF" encoding="UTF-8">x</echo>
    <zip destfile="${tmp}/s.jar" basedir="${tmp}/in"/>
    <au:assertTrue><issigned file="${tmp}/s.jar"/></au:assertTrue>
    <au:assertTrue><issigned file="${tmp}/s.jar" name="long.alias"/></au:assertTrue>
    <au:assertFalse><issigned file="${tmp}/s.jar" name="other"/></au:assertFalse>
  </target>

  <target name="testParser">
    <au:assertTrue><parsersupports feature="http://xml.org/sax/features/namespaces"/></au:assertTrue>
    <au:assertFalse><parsersupports feature="urn:none"/></au:assertFalse>
  </target>

  <target name="testUpToDate">
    <touch file="${tmp}/a.in" millis="100000"/>
    <touch file="${tmp}/a.out" millis="200000"/>
    <au:assertTrue><uptodate srcfile="${tmp}/a.in" targetfile="${tmp}/a.out"/></au:assertTrue>
    <au:assertFalse><uptodate srcfile="${tmp}/a.out" targetfile="${tmp}/a.in"/></au:assertFalse>
    <au:assertTrue><uptodate><srcfiles dir="${tmp}" includes="*.in"/><mapper type="glob" from="*.in" to="*.out"/></uptodate></au:assertTrue>
    <au:assertFalse><uptodate><srcfiles dir="${tmp}" includes="*.in"/><globmapper from="*.in" to="*.none"/></uptodate></au:assertFalse>
    <au:assertFalse><uptodate targetfile="${tmp}/a.in"><srcfiles dir="${tmp}"/></uptodate></au:assertFalse>
  </target>

  <target name="testAvailableFollowsAManifestsClassPath">
    <mkdir dir="${tmp}/classes"/>
    <echo file="${tmp}/src/Deep.java">public class Deep {}</echo>
    <javac srcdir="${tmp}/src" destdir="${tmp}/classes" includeantruntime="false"/>
    <jar destfile="${tmp}/deep.jar" basedir="${tmp}/classes"/>
    <jar destfile="${tmp}/top.jar"><manifest><attribute name="Class-Path" value="deep.jar"/></manifest></jar>
    <au:assertTrue><available classname="Deep" classpath="${tmp}/top.jar"/></au:assertTrue>
    <au:assertTrue><available classname="Deep" classpath="${tmp}/top.jar" ignoresystemclasses="true"/></au:assertTrue>
    <au:assertTrue><available resource="Deep.class" classpath="${tmp}/top.jar"/></au:assertTrue>
    <au:assertFalse><available classname="Deeper" classpath="${tmp}/top.jar"/></au:assertFalse>
  </target>

  <target name="testAvailableWithoutSystemClasses">
    <au:assertFalse><available classname="java.lang.String" classpath="${tmp}" ignoresystemclasses="true"/></au:assertFalse>
    <au:assertFalse><available classname="java.lang.String" ignoresystemclasses="true"/></au:assertFalse>
  </target>

  <target name="testWithNoTimeToWaitNothingIsAsked">
    <waitfor maxwait="0" timeoutproperty="late"><available file="${tmp}"/></waitfor>
    <au:assertPropertySet name="late"/>
  </target>

  <target name="testAMappedTargetOfOneFileStartsInTheWorkingFolder">
    <touch file="${tmp}/source"/>
    <property name="way" location="${tmp}/source" relative="true" basedir="${user.dir}"/>
    <au:assertTrue><uptodate srcfile="${tmp}/source"><mergemapper to="${way}"/></uptodate></au:assertTrue>
  </target>
</project>
