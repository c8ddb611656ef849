<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/redirector"/>

  <macrodef name="holds">
    <attribute name="file"/>
    <attribute name="text"/>
    <sequential>
      <local name="content"/>
      <loadfile property="content" srcFile="${dir}/@{file}" encoding="UTF-8"/>
      <au:assertEquals expected="@{text}" actual="${content}"/>
    </sequential>
  </macrodef>

  <target name="setUp">
    <mkdir dir="${dir}"/>
  </target>

  <target name="tearDown">
    <delete dir="${dir}"/>
  </target>

  <target name="testFiltersEachStream">
    <exec executable="sh">
      <arg value="-c"/><arg value="cat; echo a >&amp;2"/>
      <redirector inputstring="a before" outputproperty="out" errorproperty="err">
        <inputfilterchain><replacestring from="before" to="after"/></inputfilterchain>
        <outputfilterchain><replacestring from="a " to="o "/></outputfilterchain>
        <errorfilterchain><replacestring from="a" to="e"/></errorfilterchain>
      </redirector>
    </exec>
    <au:assertPropertyEquals name="out" value="o after"/>
    <au:assertPropertyEquals name="err" value="e"/>
  </target>

  <target name="testMixedErrorsPassTheOutputFilters">
    <exec executable="sh" outputproperty="out">
      <arg value="-c"/><arg value="echo a >&amp;2"/>
      <redirector><outputfilterchain><replacestring from="a" to="o"/></outputfilterchain></redirector>
    </exec>
    <au:assertPropertyEquals name="out" value="o"/>
  </target>

  <target name="testMappersNameSeveralFiles">
    <echo file="${dir}/a">1</echo>
    <echo file="${dir}/b">2</echo>
    <exec executable="cat">
      <redirector>
        <inputmapper><mergemapper to="${dir}/a"/><mergemapper to="${dir}/b"/></inputmapper>
        <outputmapper type="merge" to="${dir}/c"/>
      </redirector>
    </exec>
    <holds file="c" text="12&#10;"/>
  </target>

  <target name="testMapperWithNoAnswerFallsBackToTheTask">
    <exec executable="echo" output="${dir}/o">
      <arg value="said"/>
      <redirector><outputmapper type="glob" from="*" to="${dir}/*.x"/></redirector>
    </exec>
    <holds file="o" text="said&#10;"/>
  </target>

  <target name="testOverridesTheTask">
    <exec executable="cat" inputstring="task" output="${dir}/a">
      <redirector inputstring="element" output="${dir}/b"/>
    </exec>
    <au:assertFileDoesntExist file="${dir}/a"/>
    <holds file="b" text="element&#10;"/>
  </target>

  <target name="testEncodings">
    <echo file="${dir}/in" encoding="ISO-8859-1">é</echo>
    <exec executable="cat">
      <redirector input="${dir}/in" inputencoding="ISO-8859-1" output="${dir}/o" outputencoding="UTF-8"/>
    </exec>
    <holds file="o" text="é&#10;"/>
  </target>

  <target name="testBinaryOutput">
    <exec executable="printf"><arg value="a\r\nb"/><redirector output="${dir}/o" binaryOutput="true"/></exec>
    <holds file="o" text="a&#13;&#10;b"/>
  </target>

  <target name="testNoEmptyFiles">
    <exec executable="true"><redirector output="${dir}/o" error="${dir}/e" createemptyfiles="false"/></exec>
    <au:assertFileDoesntExist file="${dir}/o"/>
    <au:assertFileDoesntExist file="${dir}/e"/>
  </target>

  <target name="testAlwaysLog">
    <exec executable="echo"><arg value="said"/><redirector outputproperty="out" alwayslog="true"/></exec>
    <au:assertPropertyEquals name="out" value="said"/>
    <au:assertLogContains text="said"/>
  </target>

  <target name="testInputStringCanBeKeptOutOfTheLog">
    <exec executable="true"><redirector inputstring="shown"/></exec>
    <exec executable="true"><redirector inputstring="secret" loginputstring="false"/></exec>
    <au:assertLogContains level="verbose" text="shown"/>
    <au:assertLogDoesntContain level="debug" text="secret"/>
  </target>

  <target name="testReference">
    <redirector id="shared" outputproperty="out"/>
    <exec executable="echo"><arg value="said"/><redirector refid="shared"/></exec>
    <au:assertPropertyEquals name="out" value="said"/>
  </target>

  <target name="testConflicts">
    <au:expectfailure expectedMessage="redirector">
      <exec executable="true"><redirector/><redirector/></exec>
    </au:expectfailure>
    <au:expectfailure expectedMessage="mapper">
      <exec executable="true"><redirector output="o"><outputmapper type="identity"/></redirector></exec>
    </au:expectfailure>
  </target>

  <target name="testInputStringHasThePlatformsEncoding">
    <exec executable="wc" outputproperty="bytes"><arg value="-c"/><redirector inputstring="ab" inputencoding="ISO-8859-1"/></exec>
    <exec executable="cat"><redirector inputstring="ab" inputencoding="UTF-16BE" outputencoding="UTF-16BE" output="${dir}/o" binaryOutput="true"/></exec>
    <au:assertMatches string="${bytes}" pattern="^ *2$"/>
    <holds file="o" text="ab"/>
  </target>

  <target name="testPropertyHoldsTheEncodedOutput">
    <exec executable="printf"><arg value="a"/><redirector outputencoding="UTF-16BE" outputproperty="out" errorproperty="err"/></exec>
    <au:assertTrue><length string="${out}" length="2"/></au:assertTrue>
  </target>

  <target name="testOnlyTheFirstMappedFileGetsTheOutput">
    <apply executable="echo" relative="true">
      <string value="s"/>
      <redirector><outputmapper><globmapper from="*" to="${dir}/1*"/><globmapper from="*" to="${dir}/2*"/></outputmapper></redirector>
    </apply>
    <holds file="1s" text="s&#10;"/>
    <au:assertFileDoesntExist file="${dir}/2s"/>
  </target>
</project>
