<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testForwardAndNestedReferences">
    <echo file="${tmp}/p.properties" encoding="UTF-8">url=http://$${host}:$${port}/&#10;host=$${name}.org&#10;name=a&#10;port=1&#10;</echo>
    <property name="port" value="80"/>
    <property file="${tmp}/p.properties"/>
    <expect name="url" value="http://a.org:80/"/>
  </target>

  <target name="testCycleIsRefused">
    <echo file="${tmp}/p.properties" encoding="UTF-8">a=$${b}&#10;b=$${a}&#10;</echo>
    <au:expectfailure expectedMessage="circ">
      <property file="${tmp}/p.properties"/>
    </au:expectfailure>
    <unset name="a"/>
  </target>

  <target name="testSetPropertyBreaksACycle">
    <echo file="${tmp}/p.properties" encoding="UTF-8">a=$${b}&#10;b=$${a}&#10;</echo>
    <property name="a" value="1"/>
    <property file="${tmp}/p.properties"/>
    <expect name="b" value="1"/>
  </target>

  <target name="testPrefixes">
    <echo file="${tmp}/p.properties" encoding="UTF-8">x=1&#10;w=$${x}&#10;z=$${outer}&#10;</echo>
    <property name="outer" value="o"/>
    <property file="${tmp}/p.properties" prefix="a"/>
    <loadproperties srcfile="${tmp}/p.properties" prefix="b."/>
    <expect name="a.z" value="o"/>
    <expect name="b.w" value="1"/>
    <au:assertTrue><equals arg1="${a.w}" arg2="$${x}"/></au:assertTrue>
    <au:assertTrue><equals arg1="${b.z}" arg2="$${outer}"/></au:assertTrue>
  </target>

  <target name="testResourceUrlAndXml">
    <echo file="${tmp}/cp/r.properties" encoding="UTF-8">r=1</echo>
    <echo file="${tmp}/u.properties" encoding="UTF-8">u=2</echo>
    <echo file="${tmp}/x.xml" encoding="UTF-8">&lt;!DOCTYPE properties SYSTEM "http://java.sun.com/dtd/properties.dtd">&lt;properties>&lt;entry key="x">3&lt;/entry>&lt;/properties></echo>
    <property resource="r.properties" classpath="${tmp}/cp"/>
    <makeurl property="url" file="${tmp}/u.properties"/>
    <property url="${url}"/>
    <property file="${tmp}/x.xml"/>
    <property file="${tmp}/absent"/>
    <au:assertEquals expected="123" actual="${r}${u}${x}"/>
  </target>

  <target name="testEnvironmentAndRuntime">
    <property environment="env."/>
    <property runtime="rt"/>
    <au:assertTrue><isset property="env.PATH"/></au:assertTrue>
    <au:assertTrue><matches string="${rt.availableProcessors}" pattern="^[1-9]\d*$"/></au:assertTrue>
  </target>

  <target name="testLoadPropertiesFilters">
    <echo file="${tmp}/p.properties" encoding="UTF-8">keep=1&#10;drop=2&#10;</echo>
    <loadproperties>
      <file file="${tmp}/p.properties"/>
      <filterchain><linecontains><contains value="keep"/></linecontains></filterchain>
    </loadproperties>
    <expect name="keep" value="1"/>
    <unset name="drop"/>
    <au:expectfailure expectedMessage="absent">
      <loadproperties srcfile="${tmp}/absent"/>
    </au:expectfailure>
  </target>

  <target name="testIncompleteElements">
    <au:expectfailure expectedMessage="value, location or refid">
      <property name="a"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="url">
      <property name="a" value="b" prefix="c"/>
    </au:expectfailure>
  </target>

  <target name="testBasename">
    <basename property="a" file="x/y.tar.gz" suffix="gz"/>
    <basename property="b" file="x/y.tar.gz" suffix=".zip"/>
    <expect name="a" value="y.tar"/>
    <expect name="b" value="y.tar.gz"/>
  </target>

  <target name="testLocalNames">
    <sequential>
      <local><name>a</name><name>b</name></local>
      <property name="a" value="1"/>
      <property name="b" value="2"/>
      <expect name="b" value="2"/>
    </sequential>
    <unset name="a"/>
    <unset name="b"/>
  </target>

  <target name="testTstamp">
    <property name="ant.tstamp.now.iso" value="2020-02-15T12:00:00Z"/>
    <tstamp prefix="t">
      <format property="next" pattern="d MMMM yyyy HH" locale="de,DE" timezone="GMT+2" offset="24" unit="hour"/>
    </tstamp>
    <expect name="t.next" value="16 Februar 2020 14"/>
    <au:assertTrue><matches string="${t.DSTAMP} ${t.TODAY}" pattern="^2020021[56] February 1[56] 2020$"/></au:assertTrue>
  </target>

  <target name="testAPrefixedFileDoesNotSeeItsOwnEntries">
    <echo file="${tmp}/p.properties" encoding="UTF-8">x=1&#10;y=$${p.x}&#10;z=$${x}&#10;</echo>
    <property file="${tmp}/p.properties" prefix="p"/>
    <au:assertFalse><equals arg1="${p.y}" arg2="1"/></au:assertFalse>
    <au:assertFalse><equals arg1="${p.z}" arg2="1"/></au:assertFalse>
  </target>

  <target name="testUtf8PassesThroughLatin1">
    <echo file="${tmp}/p.properties" encoding="UTF-8">who=Zoé&#10;line=Café $${who} 日本&#10;escaped=\u00e8 à&#10;</echo>
    <property file="${tmp}/p.properties"/>
    <property name="derived" value="(${line})"/>
    <echo file="${tmp}/out" encoding="ISO-8859-1">${derived}</echo>
    <holds file="out" text="(Café Zoé 日本)"/>
    <echo file="${tmp}/mixed" encoding="ISO-8859-1">ü ${escaped}</echo>
    <holds file="mixed" encoding="ISO-8859-1" text="ü è Ã&#xA0;"/>
  </target>

  <target name="testLatin1TextThatSpellsAValueStaysLatin1">
    <echo file="${tmp}/in" encoding="ISO-8859-1">Zoé @A@</echo>
    <echo file="${tmp}/p.properties" encoding="UTF-8">who=Zoé&#10;</echo>
    <property file="${tmp}/p.properties"/>
    <copy file="${tmp}/in" tofile="${tmp}/out" encoding="ISO-8859-1">
      <filterset><filter token="A" value="a"/></filterset>
    </copy>
    <holds file="out" encoding="ISO-8859-1" text="Zoé a"/>
  </target>

  <target name="testTheLaterOfTwoAttributesWins">
    <property name="later" location="place" value="text"/>
    <au:assertPropertyEquals name="later" value="text"/>
    <loadfile property="unloaded" srcfile="${tmp}/absent" failonerror="true" quiet="true"/>
    <au:assertFalse><isset property="unloaded"/></au:assertFalse>
  </target>

  <target name="testARelativeValueStartsInTheWorkingFolder">
    <property name="way" value="x/y" relative="true" basedir="${user.dir}/x"/>
    <au:assertPropertyEquals name="way" value="y"/>
  </target>

  <target name="testAMissingJavaResourceIsPassedOver">
    <loadproperties><javaresource name="absent.properties"/></loadproperties>
    <au:assertLogContains text="absent.properties" level="warning"/>
  </target>
</project>
