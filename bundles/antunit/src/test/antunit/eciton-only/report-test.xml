<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../base.xml"/>

  <target name="testControlCharactersKeepTheReportWellFormed">
    <au:antunit failonerror="false">
      <file file="${here}/samples/control-characters.xml"/>
      <propertyset refid="passed"/>
      <au:xmllistener todir="${work}/reports" loglevel="info"/>
    </au:antunit>
    <xmlproperty collapseAttributes="true"><fileset dir="${work}/reports"/></xmlproperty>
    <au:assertPropertyEquals name="testsuite.testcase.error.message" value="a\u0001b\u0000]]&gt;\ud800"/>
    <au:assertPropertyContains name="testsuite.system-out" value="a\u0001b"/>
  </target>

  <target name="testExpectedMessageIsFoundInAWrappedFailure">
    <!-- Only the cause of this failure has the text. -->
    <echo file="${trace}">junk</echo>
    <au:expectfailure expectedMessage="needs a colon and a space">
      <manifest file="${trace}" mode="update"/>
    </au:expectfailure>
  </target>
</project>
