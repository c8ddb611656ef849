<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>
  <property name="mf" location="${work}/m.mf"/>
  <property name="digits" value="01234567890123456789012345678901234567890123456789"/>

  <target name="testReplaceIsTheDefault">
    <echo file="${mf}" message="Old: 1&#10;"/>
    <manifest file="${mf}">
      <section name="s"><attribute name="B" value="2"/></section>
      <attribute name="A" value="1"/>
      <attribute name="Signature-Version" value="1.0"/>
    </manifest>
    <assertText file="${mf}" is="Manifest-Version: 1.0|Signature-Version: 1.0|A: 1||Name: s|B: 2||"/>
  </target>

  <target name="testUpdate">
    <echo file="${mf}" message="Manifest-Version: 2.0&#10;Old: o&#10; ld&#10;both: 1&#10;&#10;Name: s&#10;X: 1&#10;"/>
    <manifest file="${mf}" mode="update">
      <attribute name="Both" value="2"/>
      <section name="s"><attribute name="Y" value="2"/></section>
    </manifest>
    <assertText file="${mf}" is="Manifest-Version: 2.0|Old: old|Both: 2||Name: s|X: 1|Y: 2||"/>
  </target>

  <target name="testUpdateMergesClassPaths">
    <echo file="${mf}" message="Class-Path: old.jar&#10;"/>
    <manifest file="${mf}" mode="update" mergeClassPathAttributes="true" flattenAttributes="true">
      <attribute name="Class-Path" value="new.jar"/>
    </manifest>
    <assertText file="${mf}" is="Manifest-Version: 1.0|Class-Path: new.jar old.jar||"/>
  </target>

  <target name="testUpdateReadsAnotherEncoding">
    <echo file="${mf}" encoding="UTF-16" message="By: Zoë&#10;"/>
    <manifest file="${mf}" mode="update" encoding="UTF-16"/>
    <assertText file="${mf}" is="Manifest-Version: 1.0|By: Zoë||"/>
  </target>

  <target name="testUnchangedFileIsLeftAlone">
    <manifest file="${mf}"><attribute name="A" value="1"/></manifest>
    <assertUntouched file="${mf}">
      <manifest file="${mf}"><attribute name="A" value="1"/></manifest>
      <manifest file="${mf}" mode="update"/>
    </assertUntouched>
  </target>

  <target name="testLongLinesWrapBetweenCharacters">
    <manifest file="${mf}">
      <attribute name="A" value="${digits}${digits}"/>
      <attribute name="B" value="${digits}0123456789012345€€"/>
    </manifest>
    <assertText file="${mf}"
                is="Manifest-Version: 1.0|A: ${digits}01234567890123456| 789012345678901234567890123456789|B: ${digits}0123456789012345| €€||"/>
  </target>

  <target name="testFromAttributesAreDropped">
    <manifest file="${mf}"><attribute name="From" value="x"/></manifest>
    <au:assertLogContains level="warning" text='start with "From"'/>
    <assertText file="${mf}" is="Manifest-Version: 1.0||"/>
  </target>

  <target name="testInvalidFileIsReplacedButNotUpdated">
    <echo file="${mf}" message="junk&#10;"/>
    <au:expectfailure expectedMessage="${mf}">
      <manifest file="${mf}" mode="update"/>
    </au:expectfailure>
    <manifest file="${mf}"/>
    <assertText file="${mf}" is="Manifest-Version: 1.0||"/>
  </target>

  <target name="testMistakes">
    <au:expectfailure expectedMessage="file">
      <manifest/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="contain ' '">
      <manifest file="${mf}"><attribute name="a b" value="1"/></manifest>
    </au:expectfailure>
    <au:expectfailure expectedMessage="start with '-'">
      <manifest file="${mf}"><attribute name="-a" value="1"/></manifest>
    </au:expectfailure>
    <au:expectfailure expectedMessage="more than once">
      <manifest file="${mf}"><attribute name="a" value="1"/><attribute name="A" value="2"/></manifest>
    </au:expectfailure>
    <au:expectfailure expectedMessage="value">
      <manifest file="${mf}"><attribute name="a"/></manifest>
    </au:expectfailure>
    <au:expectfailure expectedMessage="name">
      <manifest file="${mf}"><section/></manifest>
    </au:expectfailure>
    <au:expectfailure expectedMessage="section">
      <manifest file="${mf}"><attribute name="Name" value="s"/></manifest>
    </au:expectfailure>
    <au:assertFileDoesntExist file="${mf}"/>
  </target>

  <target name="testClassPathIsRelativeAndEscaped">
    <manifestclasspath property="cp" jarfile="${in}/sub/x.jar">
      <classpath path="${in}/empty:${in}/sub/a b%.jar:${in}/sub:${in}:${work}/lib/y.jar"/>
    </manifestclasspath>
    <au:assertPropertyEquals name="cp" value="../empty/ a%20b%25.jar ./ ../ ../../lib/y.jar"/>
  </target>

  <target name="testClassPathMistakes">
    <au:expectfailure expectedMessage="${in}/a.txt">
      <manifestclasspath property="cp" jarfile="${in}/sub/x.jar" maxParentLevels="0"><classpath path="${in}/a.txt"/></manifestclasspath>
    </au:expectfailure>
    <au:expectfailure expectedMessage="${in}/none">
      <manifestclasspath property="cp" jarfile="${in}/none/x.jar"><classpath/></manifestclasspath>
    </au:expectfailure>
    <au:expectfailure expectedMessage="'in'">
      <manifestclasspath property="in" jarfile="${jar}"><classpath/></manifestclasspath>
    </au:expectfailure>
    <au:expectfailure expectedMessage="&lt;classpath>">
      <manifestclasspath property="cp" jarfile="${jar}"/>
    </au:expectfailure>
  </target>

  <target name="testClassPathFollowsLinks">
    <symlink link="${work}/link" resource="in"/>
    <manifestclasspath property="cp" jarfile="${work}/link/x.jar"><classpath path="${in}/a.txt"/></manifestclasspath>
    <au:assertPropertyEquals name="cp" value="a.txt"/>
  </target>
</project>
