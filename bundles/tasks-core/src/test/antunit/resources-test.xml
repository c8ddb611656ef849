<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testPathConvert">
    <pathconvert property="a" targetos="windows"><path path="/x/y:/z"/><map from="/x" to="c:"/></pathconvert>
    <expect name="a" value="c:\y;\z"/>
    <pathconvert property="b" pathsep=","><filelist dir="/" files="x/a,y/a,x/a"/><flattenmapper/></pathconvert>
    <expect name="b" value="a,a"/>
  </target>

  <target name="testCountAndLength">
    <echo file="${tmp}/f" encoding="UTF-8">abc</echo>
    <resourcecount property="n"><path path="a:b:a"/></resourcecount>
    <expect name="n" value="2"/>
    <length property="l"><file file="${tmp}/f"/><string value="de"/><file file="${tmp}/absent"/></length>
    <expect name="l" value="5"/>
    <length property="each" mode="each" file="${tmp}/absent"/>
    <expect name="each" value="${tmp}/absent : 0"/>
  </target>

  <target name="testLoadFile">
    <au:expectfailure expectedMessage="doesn't exist">
      <loadfile property="p" srcfile="${tmp}/absent"/>
    </au:expectfailure>
    <loadfile property="p" srcfile="${tmp}/absent" quiet="true"/>
    <unset name="p"/>
    <echo file="${tmp}/f" encoding="UTF-8">é$${basedir}</echo>
    <loadfile property="p" srcfile="${tmp}/f" encoding="UTF-8"/>
    <au:assertTrue><equals arg1="${p}" arg2="é$${basedir}"/></au:assertTrue>
  </target>

  <target name="testMakeUrl">
    <makeurl property="u" separator="," validate="false" file="/a b"><path location="/c#"/></makeurl>
    <expect name="u" value="file:/a%20b,file:/c%23"/>
    <au:expectfailure expectedMessage="absent">
      <makeurl property="v" file="${tmp}/absent"/>
    </au:expectfailure>
  </target>

  <target name="testTextThatIsFilteredAwayIsNotReported">
    <loadresource property="none">
      <string value="text"/>
      <filterchain><linecontains><contains value="other"/></linecontains></filterchain>
    </loadresource>
    <unset name="none"/>
    <au:assertLogDoesntContain text="length is 0" level="info"/>
  </target>

  <target name="testEmptyPathIsNotLogged">
    <record name="${tmp}/log" action="start"/>
    <pathconvert><path/></pathconvert>
    <record name="${tmp}/log" action="stop"/>
    <au:assertFalse><resourcecontains resource="${tmp}/log" substring="[pathconvert]"/></au:assertFalse>
  </target>
</project>
