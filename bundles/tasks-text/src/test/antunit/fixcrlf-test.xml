<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testLineBreaks">
    <filtered from="a&#13;|b&#13;c&#13;&#13;|d&#13;&#13;e" to="a|b|c|d||e|"><fixcrlf eol="unix"/></filtered>
    <filtered from="a|b&#13;|c" to="a&#13;|b&#13;|c"><fixcrlf eol="dos" fixlast="false"/></filtered>
    <filtered from="a|b&#13;" to="a&#13;b&#13;"><fixcrlf eol="mac"/></filtered>
    <filtered from="a&#13;|b" to="a&#13;|b"><fixcrlf eol="asis"/></filtered>
  </target>

  <target name="testTabs">
    <filtered from="a&#9;b|&#9;&#9;c|" to="a   b|        c|"><fixcrlf tab="remove" tablength="4"/></filtered>
    <filtered from="a   b|abc d|     e &#9;f  |" to="a&#9;b|abc d|&#9; e&#9;f  |"><fixcrlf tab="add" tablength="4"/></filtered>
  </target>

  <target name="testJavaLiteralsAreSpared">
    <filtered from="&#9;'&#9;' /*'&#9;*/&quot;&#9;&quot;//&quot;&#9;|" to="  '&#9;' /*' */&quot;&#9;&quot;//&quot;  |">
      <fixcrlf tab="remove" tablength="2" javafiles="true"/>
    </filtered>
  </target>

  <target name="testEndOfFileMark">
    <given file="f" text="a"/>
    <fixcrlf file="${w}/f" eof="add"/>
    <fixcrlf file="${w}/f" eof="add"/>
    <fixcrlf file="${w}/f" eof="asis"/>
    <au:assertTrue><length file="${w}/f" length="3"/></au:assertTrue>
    <fixcrlf file="${w}/f" eof="remove"/>
    <holds file="f" text="a&#10;"/>
  </target>

  <target name="testOnlyChangedFilesAreWritten">
    <given file="good" text="a&#10;"/>
    <given file="bad" text="a&#13;&#10;"/>
    <given file="skipped" text="a&#13;&#10;"/>
    <fixcrlf srcdir="${w}" excludes="skipped" eol="lf"/>
    <dated file="good"/>
    <dated file="bad" mode="after"/>
    <holds file="bad" text="a&#10;"/>
    <holds file="skipped" text="a&#13;&#10;"/>
  </target>

  <target name="testDestDirAndPreservedTime">
    <given file="in/d/f" text="a&#10;"/>
    <mkdir dir="${w}/out"/>
    <fixcrlf srcdir="${w}/in" destdir="${w}/out" cr="add" preservelastmodified="true"/>
    <holds file="in/d/f" text="a&#10;"/>
    <holds file="out/d/f" text="a&#13;&#10;"/>
    <dated file="out/d/f"/>
  </target>

  <target name="testEncodings">
    <given file="f" text="é&#10;"/>
    <fixcrlf file="${w}/f" encoding="ISO-8859-1" outputencoding="UTF-8"/>
    <holds file="f" text="Ã©&#10;"/>
  </target>

  <target name="testBadAttributes">
    <given file="f"/>
    <au:expectfailure expectedMessage="srcdir">
      <fixcrlf/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="srcdir">
      <fixcrlf srcdir="${w}/no"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="destdir">
      <fixcrlf srcdir="${w}" destdir="${w}/no"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="srcdir">
      <fixcrlf srcdir="${w}" file="${w}/f"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="between 2 and 80">
      <fixcrlf srcdir="${w}" tablength="1"/>
    </au:expectfailure>
  </target>

  <target name="testNative2Ascii">
    <given file="in/a.txt" text="é&#10;"/>
    <native2ascii src="${w}/in" dest="${w}/out" ext=".properties" encoding="ISO-8859-1"/>
    <holds file="out/a.properties" text="\u00e9&#10;"/>
    <native2ascii src="${w}/out" dest="${w}/back" reverse="true" encoding="UTF-8"/>
    <holds file="back/a.properties" text="Ã©&#10;"/>
  </target>

  <target name="testNewResultIsTheOwnersAlone">
    <given file="in/f"/>
    <mkdir dir="${w}/out"/>
    <fixcrlf srcdir="${w}/in" destdir="${w}/out"/>
    <permitted file="out/f" mode="600"/>
  </target>

  <target name="testBackslashEscapesNothingInJavaFiles">
    <given file="f" text="&quot;\&quot;&#9;&quot;&#9;&quot;"/>
    <fixcrlf file="${w}/f" javafiles="true" tab="remove" tablength="4" fixlast="false"/>
    <holds file="f" text="&quot;\&quot; &quot;&#9;&quot;"/>
  </target>

  <target name="testOnlyTheLastCtrlZIsAMark">
    <filtered from="a|\u001a\u001a" to="a|Z|Z">
      <native2asciifilter reverse="true"/>
      <fixcrlf eol="lf" eof="asis"/>
      <replaceregex pattern="\x1a" replace="Z" flags="g"/>
    </filtered>
  </target>

  <target name="testNative2AsciiInReverseKeepsOtherCharacters">
    <echo file="${w}/in/f" message="é\u00e9"/>
    <echo file="${w}/expected" message="éé${line.separator}"/>
    <native2ascii src="${w}/in" dest="${w}/out" reverse="true"/>
    <au:assertFilesMatch expected="${w}/expected" actual="${w}/out/f"/>
  </target>
</project>
