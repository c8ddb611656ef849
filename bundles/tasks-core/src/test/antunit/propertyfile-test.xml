<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testOperations">
    <echo file="${tmp}/p.properties" encoding="UTF-8"># note&#10;n=5&#10;gone=1&#10;s=a&#10;</echo>
    <property name="ant.tstamp.now" value="0"/>
    <propertyfile file="${tmp}/p.properties" comment="head">
      <entry key="n" type="int" operation="-" value="2" pattern="000"/>
      <entry key="gone" operation="del"/>
      <entry key="s" operation="+" value="b"/>
      <entry key="count" type="int" operation="+" default="0"/>
      <entry key="d" type="date" pattern="yyyy-MM" default="2020-12" operation="+" value="2" unit="month"/>
      <entry key="both" value="v" default="d"/>
      <entry key="a key" value="é:"/>
    </propertyfile>
    <loadproperties srcfile="${tmp}/p.properties"/>
    <au:assertEquals expected="003 ab 1 2021-02 d é:" actual="${n} ${s} ${count} ${d} ${both} ${a key}"/>
    <unset name="gone"/>
    <au:assertTrue><resourcecontains resource="${tmp}/p.properties" substring="&#10;# note&#10;n=003&#10;s=ab&#10;&#10;count=1&#10;"/></au:assertTrue>
  </target>

  <target name="testHeadingDoesNotPileUp">
    <propertyfile file="${tmp}/p.properties" comment="head"><entry key="a" value="1"/></propertyfile>
    <length property="first" file="${tmp}/p.properties"/>
    <propertyfile file="${tmp}/p.properties" comment="head"><entry key="a" value="2"/></propertyfile>
    <au:assertTrue><length file="${tmp}/p.properties" length="${first}"/></au:assertTrue>
  </target>

  <target name="testFailureLeavesTheFile">
    <echo file="${tmp}/p.properties" encoding="UTF-8">a=1&#10;</echo>
    <au:expectfailure expectedMessage="string">
      <propertyfile file="${tmp}/p.properties"><entry key="a" value="2"/><entry key="b" value="x" operation="-"/></propertyfile>
    </au:expectfailure>
    <holds file="p.properties" text="a=1|"/>
  </target>

  <target name="testBuildNumber">
    <echo file="${tmp}/n" encoding="UTF-8">build.number=41</echo>
    <buildnumber file="${tmp}/n"/>
    <expect name="build.number" value="41"/>
    <au:assertTrue><resourcecontains resource="${tmp}/n" substring="build.number=42"/></au:assertTrue>
    <echo file="${tmp}/n" encoding="UTF-8">build.number=x</echo>
    <au:expectfailure expectedMessage="${tmp}/n">
      <buildnumber file="${tmp}/n"/>
    </au:expectfailure>
  </target>

  <target name="testEchoProperties">
    <property name="my.b" value="x=y"/>
    <property name="my.a" value="&lt;"/>
    <echoproperties prefix="my." destfile="${tmp}/out"/>
    <au:assertTrue><resourcecontains resource="${tmp}/out" substring="&#10;my.a=&lt;&#10;my.b=x\=y&#10;"/></au:assertTrue>
    <au:assertFalse><resourcecontains resource="${tmp}/out" substring="basedir"/></au:assertFalse>
    <echoproperties regex="^my.a" format="xml" destfile="${tmp}/out.xml"/>
    <xmlproperty file="${tmp}/out.xml"/>
    <expect name="properties.property(value)" value="&lt;"/>
  </target>

  <target name="testEscapesHaveSmallDigits">
    <propertyfile file="${tmp}/p.properties"><entry key="k" value="É\uABCD"/></propertyfile>
    <au:assertTrue><resourcecontains resource="${tmp}/p.properties" substring="k=\u00c9\\uABCD"/></au:assertTrue>
  </target>

  <target name="testEveryEntryIsRespelledOnce">
    <echo file="${tmp}/p" encoding="UTF-8">a : x\&#10;   b&#10;c = 1&#10;#note&#10;d:e&#10;c=2&#10;</echo>
    <propertyfile file="${tmp}/p"/>
    <au:assertTrue><resourcecontains resource="${tmp}/p" substring="&#10;a=xb&#10;#note&#10;d=e&#10;c=2&#10;"/></au:assertTrue>
  </target>

  <target name="testNowIsNotTheFixedTime">
    <property name="ant.tstamp.now" value="86400000"/>
    <propertyfile file="${tmp}/p"><entry key="year" type="date" value="now" pattern="yyyy"/></propertyfile>
    <au:assertTrue><resourcecontains resource="${tmp}/p" substring=" 1972 "/></au:assertTrue>
    <au:assertFalse><resourcecontains resource="${tmp}/p" substring="year=1972"/></au:assertFalse>
  </target>

  <target name="testNoFolderIsMadeForAListingThatMayFail">
    <echoproperties destfile="${tmp}/no/out" failonerror="false"/>
    <au:assertFileDoesntExist file="${tmp}/no"/>
  </target>

  <target name="testFilesAreWrittenThroughALink">
    <echo file="${tmp}/real">build.number=4</echo>
    <symlink link="${tmp}/link" resource="real"/>
    <buildnumber file="${tmp}/link"/>
    <propertyfile file="${tmp}/link"><entry key="k" value="v"/></propertyfile>
    <au:assertResourceContains resource="${tmp}/real" value="build.number=5"/>
    <au:assertResourceContains resource="${tmp}/real" value="k=v"/>
    <echoproperties prefix="build.number" destfile="${tmp}/link"/>
    <au:assertResourceContains resource="${tmp}/real" value="build.number=4"/>
    <echoxml file="${tmp}/link"><root/></echoxml>
    <au:assertResourceContains resource="${tmp}/real" value="root"/>
  </target>
</project>
