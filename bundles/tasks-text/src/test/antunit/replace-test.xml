<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testToken">
    <given file="f" text="aaa b&#13;&#10;ab"/>
    <replace file="${w}/f" token="aa" value="$$1\"/>
    <replace file="${w}/f" token="b"/>
    <holds file="f" text="$$1\a &#13;&#10;a"/>
  </target>

  <target name="testFolderWithSummary">
    <given file="a.txt" text="x x"/>
    <given file="d/b.txt" text="x"/>
    <given file="c.txt" text="none"/>
    <given file="d.bin" text="x"/>
    <replace dir="${w}" includes="**/*.txt" token="x" value="y" summary="true"/>
    <au:assertLogContains text="Replaced 3 occurrences in 2 files."/>
    <holds file="d/b.txt" text="y"/>
    <holds file="d.bin" text="x"/>
    <dated file="c.txt"/>
  </target>

  <target name="testNestedTokenAcrossLines">
    <given file="f" text="a&#10;b ${old}"/>
    <replace file="${w}/f">
      <replacetoken>a&#10;b</replacetoken>
      <replacevalue>${old}</replacevalue>
      <replacefilter>
        <replacetoken expandproperties="true">${old}</replacetoken>
        <replacevalue>time</replacevalue>
      </replacefilter>
    </replace>
    <holds file="f" text="$$$${old} time"/>
  </target>

  <target name="testFiltersRunInOrder">
    <given file="f" text="abc"/>
    <given file="p" text="key=from file"/>
    <replace file="${w}/f" token="a" value="X" propertyfile="${w}/p">
      <replacefilter token="X" value="Y"/>
      <replacefilter token="b" property="key"/>
      <replacefilter token="c"/>
    </replace>
    <holds file="f" text="Yfrom fileX"/>
  </target>

  <target name="testFilterFileLongestTokenFirst">
    <given file="f" text="ab a"/>
    <given file="p" text="a=1&#10;ab=2"/>
    <replace replacefilterfile="${w}/p"><file file="${w}/f"/></replace>
    <holds file="f" text="2 1"/>
  </target>

  <target name="testPreserveLastModified">
    <given file="f" text="a"/>
    <replace file="${w}/f" token="a" value="b" preservelastmodified="true"/>
    <holds file="f" text="b"/>
    <dated file="f"/>
  </target>

  <target name="testEncoding">
    <given file="f" text="Ã©"/>
    <replace file="${w}/f" token="é" value="ü" encoding="UTF-8"/>
    <holds file="f" text="Ã¼"/>
  </target>

  <target name="testKeepsPermissions">
    <given file="f" text="a"/>
    <chmod file="${w}/f" perm="750"/>
    <replace file="${w}/f" token="a" value="b"/>
    <replaceregexp file="${w}/f" match="b" replace="c"/>
    <permitted file="f" mode="750"/>
  </target>

  <target name="testFailures">
    <given file="f" text="a"/>
    <au:expectfailure expectedMessage="replace">
      <replace file="${w}/f" token="z" failonnoreplacements="true"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="exist">
      <replace file="${w}/no" token="z"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="an empty string">
      <replace file="${w}/f" token=""/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="replacefilter">
      <replace file="${w}/f"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="dir">
      <replace token="a"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="propertyFile">
      <replace file="${w}/f"><replacefilter token="a" property="p"/></replace>
    </au:expectfailure>
    <au:expectfailure expectedMessage="property">
      <replace file="${w}/f" propertyfile="${w}/f"><replacefilter token="a" property="p"/></replace>
    </au:expectfailure>
  </target>

  <target name="testAFileTakesThePlaceOfALink">
    <given file="real" text="a"/>
    <chmod file="${w}/real" perm="750"/>
    <symlink link="${w}/1" resource="real"/>
    <symlink link="${w}/2" resource="real"/>
    <symlink link="${w}/3" resource="real"/>
    <replace file="${w}/1" token="a" value="b"/>
    <replaceregexp file="${w}/2" match="a" replace="c"/>
    <fixcrlf file="${w}/3" eol="lf"/>
    <holds file="real" text="a"/>
    <holds file="1" text="b"/>
    <holds file="2" text="c"/>
    <holds file="3" text="a&#10;"/>
    <permitted file="1" mode="750"/>
  </target>

  <target name="testFileIsEditedUnderEachOfItsNames">
    <given file="in/f" text="a"/>
    <symlink link="${w}/link" resource="in"/>
    <replace dir="${w}" token="a" value="aa"/>
    <holds file="in/f" text="aaaa"/>
  </target>

  <target name="testUtf16IsWrittenBigEndian">
    <given file="f" text="&#255;&#254;ab"/>
    <replace file="${w}/f" token="&#x6261;" value="&#x6463;" encoding="UTF-16"/>
    <holds file="f" text="&#254;&#255;dc"/>
  </target>

  <target name="testUtf8ValuesPassThroughLatin1">
    <given file="p" text="a=CafÃ©"/>
    <given file="f" text="a"/>
    <replace file="${w}/f" replacefilterfile="${w}/p" encoding="ISO-8859-1"/>
    <holds file="f" text="CafÃ©"/>
  </target>
</project>
