<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/exec"/>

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

  <target name="testTrapsGetAWarning">
    <exec executable="echo" append="true" outputproperty="out"/>
    <exec executable="cat"><redirector inputstring="a" inputencoding="UTF-16BE" discardOutput="true"/></exec>
    <au:assertLogContains level="warning" text="With append, the property out is not set"/>
    <au:assertLogContains level="warning" text="inputstring is passed in"/>
  </target>

  <target name="testBackgroundProcessDoesNotHoldTheTask">
    <exec executable="sh" outputproperty="pid"><arg value="-c"/><arg value="sleep 60 &amp; echo $!"/></exec>
    <exec executable="sh" resultproperty="killed"><arg value="-c"/><arg value="kill ${pid}"/></exec>
    <au:assertPropertyEquals name="killed" value="0"/>
  </target>

  <target name="testOneFileForBothStreamsKeepsBoth">
    <exec executable="sh" output="${dir}/new/o" error="${dir}/new/o"><arg value="-c"/><arg value="echo said; echo moaned >&amp;2"/></exec>
    <loadfile property="both" srcFile="${dir}/new/o"/>
    <au:assertPropertyContains name="both" value="said"/>
    <au:assertPropertyContains name="both" value="moaned"/>
  </target>

  <target name="testFilterThatStopsEarly">
    <exec executable="seq" outputproperty="out">
      <arg value="100000"/>
      <redirector><outputfilterchain><headfilter lines="2"/></outputfilterchain></redirector>
    </exec>
    <au:assertPropertyEquals name="out" value="1&#10;2"/>
  </target>

  <target name="testShellLauncher">
    <exec executable="echo" vmlauncher="false" outputproperty="out"><arg value="a  $b"/></exec>
    <exec executable="no-such-program" vmlauncher="false" resultproperty="result"/>
    <au:assertPropertyEquals name="out" value="a  $b"/>
    <au:assertPropertyEquals name="result" value="127"/>
  </target>
</project>
