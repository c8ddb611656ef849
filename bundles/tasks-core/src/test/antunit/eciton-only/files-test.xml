<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../common.xml"/>

  <target name="testEncodingsOfPropertyFiles">
    <echo file="${tmp}/bom.properties" encoding="UTF-8">&#xFEFF;a=ş</echo>
    <echo file="${tmp}/wide.properties" encoding="UTF-16">b=ş</echo>
    <echo file="${tmp}/latin.properties" encoding="ISO-8859-1">c=é</echo>
    <property file="${tmp}/bom.properties"/>
    <loadproperties srcfile="${tmp}/wide.properties"/>
    <property file="${tmp}/latin.properties"/>
    <au:assertEquals expected="şşé" actual="${a}${b}${c}"/>
  </target>

  <target name="testPrefixedReferenceGetsAWarning">
    <echo file="${tmp}/p.properties" encoding="UTF-8">x=1&#10;y=$${p.x}&#10;</echo>
    <property file="${tmp}/p.properties" prefix="p"/>
    <au:assertLogContains text="prefixValues" level="warning"/>
  </target>

  <target name="testAStrayByteGetsAWarningWithItsLine">
    <echo file="${tmp}/p.properties" encoding="UTF-8">a=ş&#10;b=é&#10;</echo>
    <echo file="${tmp}/p.properties" encoding="ISO-8859-1" append="true">c=é&#10;</echo>
    <property file="${tmp}/p.properties"/>
    <au:assertLogContains text="p.properties:3: " level="warning"/>
    <expect name="c" value="é"/>
  </target>

  <target name="testLatinTextGetsNoWarning">
    <echo file="${tmp}/p.properties" encoding="ISO-8859-1">c=é à è&#10;</echo>
    <property file="${tmp}/p.properties"/>
    <au:assertLogDoesntContain text="not UTF-8"/>
  </target>

  <target name="testALostCharacterGetsAWarning">
    <echo file="${tmp}/out" encoding="ISO-8859-1">aş</echo>
    <holds file="out" text="a?"/>
    <au:assertLogContains text="U+015F" level="warning"/>
  </target>

  <target name="testPropertyFileKeepsUnicode">
    <property name="ant.tstamp.now" value="0"/>
    <echo file="${tmp}/p" encoding="UTF-16LE">&#xFEFF;# ş&#13;&#10;  a : é\&#13;&#10; b&#13;&#10;c = 1</echo>
    <propertyfile file="${tmp}/p"><entry key="c" value="2"/></propertyfile>
    <holds file="p" encoding="UTF-16LE" text="&#xFEFF;#Thu, 01 Jan 1970 00:00:00 +0000~|# ş~|  a : é\~| b~|c=2~|"/>
  </target>

  <target name="testAnUnreachableDtdIsPassedOver">
    <echo file="${tmp}/dtd.xml" encoding="UTF-8">&lt;!DOCTYPE r SYSTEM "http://127.0.0.1:1/r.dtd">&lt;r>1&lt;/r></echo>
    <xmlproperty file="${tmp}/dtd.xml"/>
    <expect name="r" value="1"/>
    <echo file="${tmp}/entity.xml" encoding="UTF-8">&lt;!DOCTYPE r [&lt;!ENTITY e SYSTEM "http://127.0.0.1:1/e">]>&lt;r>&amp;e;&lt;/r></echo>
    <au:expectfailure expectedMessage="Cannot fetch http://127.0.0.1:1/e">
      <xmlproperty file="${tmp}/entity.xml"/>
    </au:expectfailure>
  </target>

  <target name="testEchoXmlDeclaresPrefixes">
    <echoxml file="${tmp}/x" namespacepolicy="all" xmlns:q="urn:q" xmlns:s="urn:s"><q:a s:x="1" y="2"><q:b/><c/></q:a></echoxml>
    <au:assertTrue><resourcecontains resource="${tmp}/x" substring='&lt;q:a s:x="1" y="2" xmlns:q="urn:q" xmlns:s="urn:s">&#10;  &lt;q:b />&#10;  &lt;c />'/></au:assertTrue>
  </target>

  <target name="testAnswersFromAFile">
    <echo file="${tmp}/answers" encoding="UTF-8">Name?=Ada&#10;Colour?=red&#10;</echo>
    <property name="ant.input.properties" location="${tmp}/answers"/>
    <input message="Name?" addproperty="name"><handler type="propertyfile"/></input>
    <expect name="name" value="Ada"/>
    <au:expectfailure expectedMessage="red">
      <input message="Colour?" validargs="blue"><handler type="propertyfile"/></input>
    </au:expectfailure>
  </target>

  <!-- In Ant this hangs on the size that the file system gives a folder. -->
  <target name="testAFolderContainsNoText">
    <au:assertFalse><resourcecontains resource="${tmp}" substring="a"/></au:assertFalse>
  </target>
</project>
