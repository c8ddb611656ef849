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

  <target name="testWritesThroughLinkAndKeepsPermissions">
    <given file="real" text="a"/>
    <chmod file="${w}/real" perm="750"/>
    <symlink link="${w}/link" resource="real"/>
    <replace file="${w}/link" token="a" value="b"/>
    <replaceregexp file="${w}/link" match="b" replace="c"/>
    <fixcrlf file="${w}/link" eol="lf"/>
    <holds file="real" text="c&#10;"/>
    <permitted file="real" mode="750"/>
  </target>

  <target name="testFileNamedTwiceIsEditedOnce">
    <given file="real" text="a"/>
    <symlink link="${w}/link" resource="real"/>
    <replace dir="${w}" token="a" value="aa"/>
    <holds file="real" text="aa"/>
  </target>

  <target name="testBadSubstitutionKeepsTheFile">
    <given file="f" text="a"/>
    <au:expectfailure expectedMessage="No group 2">
      <replaceregexp file="${w}/f" match="(a)" replace="\2"/>
    </au:expectfailure>
    <holds file="f" text="a"/>
  </target>

  <target name="testUtf16KeepsItsByteOrder">
    <property name="mark" value="&#255;&#254;"/>
    <given file="f" text="${mark}ab"/>
    <replace file="${w}/f" token="&#x6261;" value="&#x6463;" encoding="UTF-16"/>
    <holds file="f" text="${mark}cd"/>
  </target>

  <target name="testUnknownEncoding">
    <given file="f"/>
    <au:expectfailure expectedMessage="klingon">
      <replace file="${w}/f" token="f" encoding="klingon"/>
    </au:expectfailure>
  </target>

  <target name="testQuotationMarkAsCharacterStartsNoString">
    <filtered from="'&quot;'/* x */" to="'&quot;'"><stripjavacomments/></filtered>
  </target>
</project>
