<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testFirstMatchAndFlags">
    <given file="f" text="a A a"/>
    <replaceregexp file="${w}/f" match="a" replace="b"/>
    <holds file="f" text="b A a"/>
    <replaceregexp file="${w}/f" match="(a)" replace="[\1$$]" flags="gi"/>
    <holds file="f" text="b [A$$] [a$$]"/>
  </target>

  <target name="testByLineKeepsLineBreaks">
    <given file="f" text="aa&#13;&#10;aa&#13;aa&#10;&#10;aa"/>
    <replaceregexp file="${w}/f" match="^a|^$$" replace="b" byline="true"/>
    <holds file="f" text="ba&#13;&#10;ba&#13;ba&#10;b&#10;ba"/>
  </target>

  <target name="testByLineSeesAnEmptyLastLine">
    <given file="f" text="a&#10;"/>
    <replaceregexp file="${w}/f" match="^" replace="-" byline="true"/>
    <holds file="f" text="-a&#10;-"/>
  </target>

  <target name="testOnlyLineFeedEndsALine">
    <given file="f" text="k=1&#13;&#10;l=2"/>
    <replaceregexp file="${w}/f" match="^k=.*$$" replace="k=3" flags="m"/>
    <holds file="f" text="k=3&#10;l=2"/>
  </target>

  <target name="testNestedElementsAndUnchangedFiles">
    <given file="f" text="a&#10;b"/>
    <given file="g"/>
    <regexp id="expression" pattern="a.b"/>
    <replaceregexp flags="s">
      <regexp refid="expression"/>
      <substitution expression="c\\\\"/>
      <fileset dir="${w}"/>
    </replaceregexp>
    <holds file="f" text="c\"/>
    <dated file="g"/>
  </target>

  <target name="testMissingFile">
    <replaceregexp file="${w}/no" match="a" replace="b"/>
    <au:assertLogContains text="is missing"/>
    <au:expectfailure expectedMessage="missing">
      <replaceregexp file="${w}/no" match="a" replace="b" failonerror="true"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="replace">
      <replaceregexp file="${w}/no" match="a"/>
    </au:expectfailure>
  </target>

  <target name="testFileThatCannotBeReadIsOnlyLogged">
    <given file="folder/f"/>
    <replaceregexp file="${w}/folder" match="f" replace="g"/>
    <au:assertLogContains level="error" text="${w}/folder"/>
  </target>

  <target name="testNothingIsCheckedWithoutFiles">
    <given file="f" text="a"/>
    <regexp id="letter" pattern="a"/>
    <replaceregexp match="${unset}" replace="b" encoding="${unset}"><fileset dir="${w}" includes="none"/></replaceregexp>
    <replaceregexp file="${w}/f" replace="b"><regexp refid="letter" pattern="ignored"/></replaceregexp>
    <holds file="f" text="b"/>
  </target>
</project>
