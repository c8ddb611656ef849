<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>

  <target name="testFixturesSurroundEachTestInAFreshProject">
    <au:expectfailure expectedMessage="Tests failed with 1 failure and 1 error">
      <au:antunit><file file="samples/mixed.xml"/><propertyset refid="passed"/></au:antunit>
    </au:expectfailure>
    <loadfile property="order" srcfile="${trace}"/>
    <au:assertPropertyEquals name="order" value="[(${dirty})(${dirty})(${dirty})]"/>
    <au:assertLogDoesntContain text="inner message"/>
  </target>

  <target name="testReports">
    <au:antunit failonerror="false" errorproperty="failed">
      <file file="samples/mixed.xml"/>
      <propertyset refid="passed"/>
      <au:plainlistener sendlogto="both" todir="${work}"/>
      <au:xmllistener todir="${work}" loglevel="info"/>
      <au:failurelistener file="${work}/again.xml"/>
    </au:antunit>
    <au:assertPropertyEquals name="failed" value="true"/>
    <au:assertLogContains text="Tests run: 3, Failures: 1, Errors: 1"/>
    <au:assertLogContains text="Target: testError  caused an ERROR"/>
    <au:assertResourceContains resource="${work}/TEST-samples.mixed_xml.txt" value="Target: testFailure  FAILED"/>
    <xmlproperty file="${work}/TEST-samples.mixed_xml.xml" collapseAttributes="true"/>
    <au:assertPropertyEquals name="testsuite.tests" value="3"/>
    <au:assertPropertyEquals name="testsuite.testcase.failure.message" value="a &lt;failure&gt;"/>
    <au:assertPropertyEquals name="testsuite.testcase.error.message" value="an error"/>
    <au:assertPropertyContains name="testsuite.system-out" value="inner message"/>
    <au:assertResourceContains resource="${work}/again.xml" value="testError"/>
    <au:assertResourceDoesntContain resource="${work}/again.xml" value="testPasses"/>
  </target>

  <target name="testLogForwarder">
    <au:antunit failonerror="false"><file file="samples/mixed.xml"/><propertyset refid="passed"/><au:logforwarder/></au:antunit>
    <au:assertLogContains text="inner message"/>
  </target>

  <target name="testFailedSuiteSetUpSkipsTheTests">
    <au:expectfailure expectedMessage="Tests failed with 0 failures and 1 error">
      <au:antunit><file file="samples/broken-suite.xml"/><propertyset refid="passed"/></au:antunit>
    </au:expectfailure>
    <au:assertResourceContains resource="${trace}" value="torn down"/>
  </target>

  <target name="testReferences">
    <path id="one"/>
    <path id="set.two"/>
    <path id="kept.back"/>
    <au:antunit>
      <file file="samples/references.xml"/>
      <reference refid="one" torefid="renamed"/>
      <referenceset><reference regex="^set\..*"/><mapper type="glob" from="set.*" to="mapped.*"/></referenceset>
    </au:antunit>
  </target>
</project>
