<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="fixture.xml"/>
  <presetdef name="tests">
    <junit><classpath location="${classes}"/><classpath refid="junit4"/></junit>
  </presetdef>

  <target name="testFailuresAndErrorsSetTheirProperties">
    <tests failureproperty="failed" errorproperty="erred">
      <formatter type="xml"/>
      <test name="Green" todir="${dir}" failureproperty="green"/>
      <test name="Red" methods="testFails" todir="${dir}" outfile="one" errorproperty="one"/>
      <test name="Red" todir="${dir}"/>
    </tests>
    <au:assertPropertyEquals name="failed" value="true"/>
    <au:assertPropertyEquals name="erred" value="true"/>
    <au:assertFalse><or><isset property="green"/><isset property="one"/></or></au:assertFalse>
    <mentions file="one.xml" text='tests="1"'/>
    <mentions file="TEST-Red.xml" text='message="too &amp;lt;dark&amp;gt;"'/>
  </target>

  <target name="testHaltingStopsBeforeTheNextClass">
    <au:expectfailure expectedMessage="Test Red failed">
      <tests haltonerror="true">
        <formatter type="brief"/>
        <test name="Red" methods="testFails" todir="${dir}" outfile="goes-on"/>
        <test name="Red" todir="${dir}"/>
        <test name="Green" todir="${dir}"/>
      </tests>
    </au:expectfailure>
    <mentions file="TEST-Red.txt" text="Tests run: 2, Failures: 1, Errors: 1"/>
    <au:assertFileDoesntExist file="${dir}/TEST-Green.txt"/>
  </target>

  <target name="testThreadsRunEveryForkedClass">
    <tests fork="true" threads="2" printsummary="true" failureproperty="failed">
      <sysproperty key="given" value="tea"/>
      <formatter type="plain"/>
      <batchtest todir="${dir}"><fileset dir="src" excludes="Tagged.java"/></batchtest>
      <test name="Missing" if="unset"/>
    </tests>
    <au:assertPropertySet name="failed"/>
    <au:assertLogContains text="Running Green in thread"/>
    <au:assertLogDoesntContain text="Missing"/>
    <mentions file="TEST-Green.txt" text="given tea &lt;b>"/>
    <mentions file="TEST-Red.txt" text="Caused an ERROR"/>
  </target>

  <target name="testOutputCanGoToTheLogAlone">
    <tests showoutput="true" outputtoformatters="false" fork="true">
      <formatter type="plain"/>
      <test name="Green" todir="${dir}"/>
    </tests>
    <au:assertLogContains text="given null"/>
    <au:assertResourceDoesntContain resource="${dir}/TEST-Green.txt" value="given"/>
  </target>

  <target name="testAJvmThatCannotStartIsACrash">
    <tests fork="true" errorproperty="erred">
      <jvmarg value="-Xnonsense"/>
      <formatter type="xml"/>
      <test name="Green" todir="${dir}"/>
    </tests>
    <au:assertPropertySet name="erred"/>
    <mentions file="TEST-Green.xml" text='classname="Green" name="unknown"'/>
  </target>

  <target name="testMistakesAreRefused">
    <au:expectfailure><tests><test/></tests></au:expectfailure>
    <au:expectfailure><tests><test name="Red" methods="a b"/></tests></au:expectfailure>
    <au:expectfailure><tests><formatter/><test name="Green"/></tests></au:expectfailure>
    <au:expectfailure><tests><modulepath location="${classes}"/><test name="Green"/></tests></au:expectfailure>
  </target>
</project>
