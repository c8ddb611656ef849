<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testParallelTasksOverlap">
    <parallel timeout="20000">
      <sequential>
        <property name="a" value="1"/>
        <waitfor checkevery="5"><isset property="b"/></waitfor>
      </sequential>
      <sequential>
        <waitfor checkevery="5"><isset property="a"/></waitfor>
        <property name="b" value="2"/>
      </sequential>
    </parallel>
    <expect name="b" value="2"/>
  </target>

  <target name="testOneThreadKeepsTheOrder">
    <parallel threadcount="1">
      <sequential><sleep milliseconds="50"/><echo file="${tmp}/f" append="true">1</echo></sequential>
      <echo file="${tmp}/f" append="true">2</echo>
    </parallel>
    <holds file="f" text="12"/>
  </target>

  <target name="testAllFailuresAreReported">
    <au:expectfailure expectedMessage="one${line.separator}two">
      <parallel><fail>one</fail><fail>two</fail><property name="ran" value="1"/></parallel>
    </au:expectfailure>
    <expect name="ran" value="1"/>
  </target>

  <target name="testFailOnAnyAndTimeout">
    <au:expectfailure expectedMessage="early">
      <parallel failonany="true"><sleep minutes="5"/><fail>early</fail></parallel>
    </au:expectfailure>
    <au:expectfailure expectedMessage="timed out">
      <parallel timeout="20"><sleep minutes="5"/></parallel>
    </au:expectfailure>
  </target>

  <target name="testDaemonsAreNotAwaited">
    <parallel>
      <daemons><sequential><property name="up" value="1"/><sleep minutes="5"/><property name="done" value="1"/></sequential></daemons>
      <waitfor checkevery="5"><isset property="up"/></waitfor>
    </parallel>
    <expect name="up" value="1"/>
    <unset name="done"/>
  </target>

  <target name="testRetry">
    <retry retrycount="5">
      <sequential>
        <echo file="${tmp}/f" append="true">x</echo>
        <fail><condition><length file="${tmp}/f" when="lt" length="3"/></condition></fail>
      </sequential>
    </retry>
    <holds file="f" text="xxx"/>
    <au:expectfailure expectedMessage="still no">
      <retry><fail>still no</fail></retry>
    </au:expectfailure>
  </target>

  <target name="testWaitForTimesOut">
    <waitfor maxwait="10" checkevery="1" timeoutproperty="late"><istrue value="no"/></waitfor>
    <expect name="late" value="true"/>
  </target>

  <target name="testFailMessages">
    <au:expectfailure expectedMessage="if=basedir and unless=x">
      <fail if="basedir" unless="x"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="condition satisfied">
      <fail><condition><and/></condition></fail>
    </au:expectfailure>
    <au:expectfailure expectedMessage="sleep">
      <sleep seconds="1" minutes="-1"/>
    </au:expectfailure>
  </target>
</project>
