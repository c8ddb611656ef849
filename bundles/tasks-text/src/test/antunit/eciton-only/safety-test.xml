<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../support.xml"/>

  <target name="testUndecodableBytesSurvive">
    <given file="f" text="ÿaÃ©Ã&#13;&#10;â"/>
    <replace file="${w}/f" token="a" value="b" encoding="UTF-8"/>
    <replaceregexp file="${w}/f" match="b" replace="c" encoding="US-ASCII"/>
    <fixcrlf file="${w}/f" eol="lf" fixlast="false" encoding="UTF-8"/>
    <concat destfile="${w}/g" encoding="UTF-8"><file file="${w}/f"/></concat>
    <holds file="g" text="ÿcÃ©Ã&#10;â"/>
  </target>

  <target name="testBadSubstitutionKeepsTheFile">
    <given file="f" text="a"/>
    <au:expectfailure expectedMessage="No group 2">
      <replaceregexp file="${w}/f" match="(a)" replace="\2"/>
    </au:expectfailure>
    <holds file="f" text="a"/>
  </target>

  <target name="testUnknownEncoding">
    <given file="f"/>
    <au:expectfailure expectedMessage="klingon">
      <replace file="${w}/f" token="f" encoding="klingon"/>
    </au:expectfailure>
  </target>

  <target name="testCharacterThatTheEncodingLacksGetsAWarning">
    <given file="f" text="a"/>
    <replace file="${w}/f" token="a" value="€" encoding="ISO-8859-1"/>
    <au:assertLogContains level="warning" text="U+20AC"/>
  </target>
</project>
