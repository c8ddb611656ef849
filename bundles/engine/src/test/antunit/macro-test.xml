<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="p" value="value"/>

  <target name="testAttributesAndDefaults">
    <macrodef name="m">
      <attribute name="One"/>
      <attribute name="two" default="@{one}-${p}"/>
      <sequential><echo>[@{ONE} @{two} @@{one} @{none} a@b a@@b]</echo></sequential>
    </macrodef>
    <m one="1"/>
    <au:assertLogContains text="[1 1-value "/>
    <au:assertLogContains text="{none} a@b a@b]"/>
  </target>

  <target name="testDoubleExpanding">
    <macrodef name="m">
      <attribute name="twice"/>
      <attribute name="once" doubleexpanding="false"/>
      <sequential><property name="a" value="@{twice}"/><property name="b" value="@{once}"/></sequential>
    </macrodef>
    <m twice="$${p}" once="$${p}"/>
    <au:assertEquals expected="value" actual="${a}"/>
    <au:assertTrue><length string="${b}" length="4"/></au:assertTrue>
  </target>

  <target name="testElementsAndText">
    <macrodef name="m">
      <attribute name="a" default="A"/>
      <text name="t" trim="true"/>
      <element name="tasks"/>
      <element name="absent" optional="true"/>
      <sequential><echo>[@{t}]</echo><tasks/><absent/></sequential>
    </macrodef>
    <m> words <tasks><echo>passed @{a}</echo></tasks></m>
    <au:assertLogContains text="[words]"/>
    <au:assertLogContains text="passed A"/>
  </target>

  <target name="testImplicitElementAndLocalScope">
    <macrodef name="m">
      <element name="body" implicit="true"/>
      <sequential><local name="p"/><property name="p" value="inner"/><body/></sequential>
    </macrodef>
    <m><property name="seen" value="${p}"/></m>
    <au:assertEquals expected="inner value" actual="${seen} ${p}"/>
  </target>

  <target name="testWrongCalls">
    <macrodef name="m">
      <attribute name="size"/>
      <element name="part"/>
      <element name="extra" optional="true"/>
      <sequential><part/><extra/></sequential>
    </macrodef>
    <au:expectfailure expectedMessage="size"><m><part/></m></au:expectfailure>
    <au:expectfailure expectedMessage="colour"><m size="" colour=""><part/></m></au:expectfailure>
    <au:expectfailure expectedMessage="part"><m size=""/></au:expectfailure>
    <au:expectfailure expectedMessage="extra"><m size=""><part/><extra/><extra/></m></au:expectfailure>
  </target>

  <target name="testPresets">
    <presetdef name="echo"><echo message="preset"/></presetdef>
    <echo/>
    <echo message="own"/>
    <au:assertLogContains text="preset"/>
    <au:assertLogContains text="own"/>
    <presetdef name="mypath"><path><pathelement location="/a"/></path></presetdef>
    <pathconvert property="joined" pathsep="," dirsep="/"><mypath><pathelement location="/b"/></mypath></pathconvert>
    <au:assertEquals expected="/a,/b" actual="${joined}"/>
  </target>

  <target name="testAntlibFile">
    <typedef file="files/antlib.xml" uri="urn:mine"/>
    <outer xmlns="urn:mine"/>
    <au:assertLogContains text="inner ran"/>
  </target>

  <target name="testOnError">
    <taskdef name="x" classname="no.Such" onerror="report"/>
    <au:assertLogContains text="no.Such" level="warning"/>
    <taskdef resource="no/such.xml"/>
    <au:assertLogContains text="Could not load definitions from resource no/such.xml"/>
    <au:expectfailure expectedMessage="no.Such"><taskdef name="x" classname="no.Such"/></au:expectfailure>
    <au:expectfailure expectedMessage="Could not load"><taskdef resource="no/such.xml" onerror="failall"/></au:expectfailure>
  </target>

  <target name="testDefinitionsWithoutASource">
    <typedef file="none.properties"/>
    <au:assertLogContains text="none.properties does not exist"/>
    <au:expectfailure expectedMessage="urn:x">
      <typedef uri="urn:x"/>
    </au:expectfailure>
  </target>

  <target name="testTaskClassNeedsExecute">
    <au:expectfailure expectedMessage="java.lang.Object">
      <taskdef name="object" classname="java.lang.Object"/>
    </au:expectfailure>
  </target>
</project>
