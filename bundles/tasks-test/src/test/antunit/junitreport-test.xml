<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="fixture.xml"/>

  <target name="results">
    <echo file="${dir}/a.xml"><![CDATA[<testsuite name="shop.TillTest" tests="2" failures="1" errors="0" skipped="0" time="1">
      <testcase name="adds" time="0"/><testcase name="rounds" time="1"><failure message="&lt;script>">trace</failure></testcase>
    </testsuite>]]></echo>
    <echo file="${dir}/b.xml">&lt;testsuite</echo>
    <echo file="${dir}/c.xml">&lt;other/></echo>
    <fileset id="results" dir="${dir}" includes="?.xml"/>
  </target>

  <target name="testMergesWhatItCanRead" depends="results">
    <junitreport todir="${dir}" tofile="all.xml">
      <fileset refid="results"/>
      <report todir="${dir}/html"><param name="TITLE" expression="The shop"/></report>
    </junitreport>
    <mentions file="all.xml" text='package="shop"'/>
    <au:assertResourceDoesntContain resource="${dir}/all.xml" value="other"/>
    <mentions file="html/overview-summary.html" text="The shop"/>
    <mentions file="html/shop/0_TillTest-fails.html" text="&amp;lt;script&amp;gt;"/>
  </target>

  <target name="testTakesAStyleSheet" depends="results">
    <junitreport todir="${dir}">
      <fileset refid="results"/>
      <report format="noframes" styledir="style" todir="${dir}"><param name="word" expression="tests:"/></report>
    </junitreport>
    <mentions file="junit-noframes.html" text="tests: 2"/>
  </target>
</project>
