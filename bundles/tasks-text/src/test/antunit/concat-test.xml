<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testTheLastLineIsFixedBeforeItsFileIsFiltered">
    <given file="a"/>
    <given file="b" text="b&#10;"/>
    <concat destfile="${w}/out/all" fixlastline="true" eol="lf" filterbeforeconcat="true">
      <filelist dir="${w}" files="a,b"/>
      <filterchain><tokenfilter><filetokenizer/><replacestring from="&#10;" to="|"/></tokenfilter></filterchain>
    </concat>
    <holds file="out/all" text="a|b|"/>
  </target>

  <target name="testFilesHeaderAndFooter">
    <given file="a"/>
    <given file="b" text="b&#10;"/>
    <concat destfile="${w}/out/all" fixlastline="true" eol="lf">
      <header trimleading="true">  h&#10;  i&#10;</header>
      <filelist dir="${w}" files="a,missing,b"/>
      <footer file="${w}/a" filtering="false"/>
      <filterchain><prefixlines prefix="-"/></filterchain>
    </concat>
    <holds file="out/all" text="-h&#10;-i&#10;-a&#10;-b&#10;a&#10;"/>
    <au:assertLogContains text="missing does not exist"/>
  </target>

  <target name="testAppendAndOverwrite">
    <given file="a"/>
    <concat destfile="${w}/all">${old}</concat>
    <concat destfile="${w}/all" append="true"><file file="${w}/a"/></concat>
    <concat destfile="${w}/all" overwrite="false"><file file="${w}/a"/></concat>
    <holds file="all" text="${old}a"/>
  </target>

  <target name="testConsole">
    <concat>to the log</concat>
    <au:assertLogContains text="to the log"/>
  </target>

  <target name="testEncodings">
    <given file="a" text="é"/>
    <concat destfile="${w}/b" encoding="ISO-8859-1" outputencoding="UTF-8"><file file="${w}/a"/></concat>
    <holds file="b" text="Ã©"/>
  </target>

  <target name="testAsResource">
    <copy todir="${w}"><concat resourcename="named">text</concat></copy>
    <holds file="named" text="text"/>
  </target>

  <target name="testBadAttributes">
    <given file="a"/>
    <au:expectfailure expectedMessage="resource">
      <concat> </concat>
    </au:expectfailure>
    <au:expectfailure expectedMessage="input">
      <concat destfile="${w}/a"><file file="${w}/a"/></concat>
    </au:expectfailure>
    <au:expectfailure expectedMessage="text">
      <concat>x<file file="${w}/a"/></concat>
    </au:expectfailure>
    <au:expectfailure expectedMessage="destfile">
      <concat binary="true"><file file="${w}/a"/></concat>
    </au:expectfailure>
    <au:expectfailure expectedMessage="binary">
      <concat binary="true" destfile="${w}/b" fixlastline="true"><file file="${w}/a"/></concat>
    </au:expectfailure>
  </target>

  <target name="testHeaderAndFooterPassTheFiltersByThemselves">
    <given file="f" text="1&#10;2&#10;"/>
    <concat destfile="${w}/out">
      <header>h&#10;i&#10;</header>
      <file file="${w}/f"/>
      <footer>f&#10;g</footer>
      <filterchain><headfilter lines="1"/></filterchain>
    </concat>
    <holds file="out" text="h&#10;1&#10;f&#10;"/>
  </target>

  <target name="testNestedTextIsUtf8WhateverTheEncoding">
    <concat destfile="${w}/out" encoding="ISO-8859-1">&#233;</concat>
    <holds file="out" text="&#195;&#169;"/>
  </target>

  <target name="testUtf8ValuesPassThroughALatin1String">
    <given file="p" text="wide=&#230;&#151;&#165;"/>
    <property file="${w}/p"/>
    <concat destfile="${w}/out" binary="true"><string value="${wide}" encoding="ISO-8859-1"/></concat>
    <holds file="out" text="&#230;&#151;&#165;"/>
  </target>

  <target name="testHeaderThatSpellsAUtf8ValueStaysLatin1">
    <given file="p" text="accent=&#195;&#176;"/>
    <property file="${w}/p"/>
    <concat destfile="${w}/out" encoding="ISO-8859-1"><header>&#240;</header>a</concat>
    <holds file="out" text="&#240;a"/>
  </target>

  <target name="testHeadersEncodingCountsOnlyBeforeItsFile">
    <given file="h" text="ab"/>
    <concat destfile="${w}/out" outputencoding="UTF-8"><header file="${w}/h" encoding="UTF-16BE"/>-<footer encoding="UTF-16BE" file="${w}/h"/></concat>
    <holds file="out" text="ab-&#230;&#133;&#162;"/>
  </target>
</project>
