<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="show">
    <echo>seen ${v} in ${basedir}.</echo>
  </target>

  <target name="middle">
    <antcall target="show" inheritall="false"/>
  </target>

  <target name="overriding">
    <ant antfile="${ant.file}" target="show"><property name="v" value="inner"/></ant>
  </target>

  <target name="overridingNatively">
    <ant antfile="${ant.file}" target="show" usenativebasedir="true"><property name="v" value="inner"/></ant>
  </target>

  <target name="setting">
    <property name="leak" value="1"/>
  </target>

  <target name="child">
    <mkdir dir="${tmp}/sub"/>
    <echoxml file="${tmp}/sub/build.xml">
      <project default="b">
        <path id="own" location="/child"/>
        <target name="once"><echo file="${tmp}/runs" append="true">x</echo></target>
        <target name="a" depends="once"/>
        <target name="b" depends="once"><echo>base $${basedir}.</echo></target>
        <target name="refs"><echo>refs $${toString:own} $${toString:other}.</echo></target>
        <target name="bad"><fail>boom</fail></target>
      </project>
    </echoxml>
  </target>

  <target name="testParamsReachDeeperCalls">
    <antcall target="middle"><param name="v" value="outer"/></antcall>
    <au:assertLogContains text="seen outer"/>
  </target>

  <target name="testDeeperCallOverrides">
    <antcall target="overriding"><param name="v" value="outer"/></antcall>
    <au:assertLogContains text="seen inner"/>
  </target>

  <target name="testNativeBasedirKeepsOuterParams">
    <antcall target="overridingNatively"><param name="v" value="outer"/></antcall>
    <au:assertLogContains text="seen outer"/>
  </target>

  <target name="testOrdinaryPropertiesAndSets">
    <property name="v" value="plain"/>
    <antcall target="show" inheritall="false"/>
    <au:assertLogDoesntContain text="seen plain"/>
    <antcall target="show" inheritall="false"><propertyset><propertyref name="v"/></propertyset></antcall>
    <au:assertLogContains text="seen plain"/>
  </target>

  <target name="testNothingComesBack">
    <antcall target="setting"/>
    <unset name="leak"/>
  </target>

  <target name="testInheritAllKeepsBasedir" depends="child">
    <ant antfile="${tmp}/sub/build.xml"/>
    <au:assertLogContains text="base ${basedir}."/>
  </target>

  <target name="testOwnBasedir" depends="child">
    <ant antfile="${tmp}/sub/build.xml" inheritall="false" usenativebasedir="true"/>
    <au:assertLogContains text="base ${tmp}/sub."/>
  </target>

  <target name="testDirHoldsForDeeperCalls">
    <ant antfile="${ant.file}" dir="${tmp}" target="middle"/>
    <au:assertLogContains text="in ${tmp}."/>
  </target>

  <target name="testBasedirAsNestedProperty">
    <ant antfile="${ant.file}" target="show"><property name="basedir" value="${tmp}"/></ant>
    <au:assertLogContains text="in ${tmp}."/>
  </target>

  <target name="testSharedDependencyRunsOnce" depends="child">
    <ant dir="${tmp}/sub" output="log"><target name="a"/><target name="b"/></ant>
    <holds file="runs" text="x"/>
    <holds file="sub/log" text="|once:||a:||b:|     [echo] base ${tmp}/sub.|"/>
  </target>

  <target name="testInheritedReferencesYield" depends="child">
    <path id="own" location="/parent"/>
    <path id="other" location="/other"/>
    <ant dir="${tmp}/sub" target="refs" inheritrefs="true"/>
    <au:assertLogContains text="refs /child /other."/>
    <ant dir="${tmp}/sub" target="refs"><reference refid="other" torefid="own"/></ant>
    <au:assertLogContains text="refs /other"/>
  </target>

  <target name="testSubantGoesOn" depends="child">
    <au:expectfailure expectedMessage="boom">
      <subant target="bad" buildpath="${tmp}/sub"/>
    </au:expectfailure>
    <subant target="bad" failonerror="false" buildpath="${tmp}/sub:${tmp}/absent"/>
    <au:assertLogContains text="'bad' of"/>
    <au:assertLogContains text="${tmp}/absent"/>
  </target>

  <target name="testGenericAntfile">
    <subant genericantfile="${ant.file}" target="show"><buildpathelement location="${tmp}"/></subant>
    <au:assertLogContains text="in ${tmp}."/>
  </target>

  <target name="testCallingItself">
    <au:expectfailure expectedMessage="antcall">
      <antcall target="testCallingItself"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="testCallingItself">
      <antcall target="dependent"/>
    </au:expectfailure>
  </target>

  <target name="dependent" depends="testCallingItself">
    <fail>Not to be reached</fail>
  </target>
</project>
