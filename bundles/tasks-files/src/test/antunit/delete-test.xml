<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testFileAndFolder">
    <delete file="${w}/src/a"/>
    <delete file="${w}/src/d"/>
    <delete file="${w}/no"/>
    <tree dir="src" is="d d/b empty"/>
    <au:assertLogContains text="Use dir" level="verbose"/>
    <delete dir="${w}/src" verbose="true"/>
    <au:assertFileDoesntExist file="${w}/src"/>
    <au:assertLogContains text="Deleting ${w}/src/d/b"/>
  </target>

  <target name="testFileSet">
    <delete><fileset dir="${w}/src" excludes="a"/></delete>
    <tree dir="src" is="a d empty"/>
    <delete includeemptydirs="true"><fileset dir="${w}/src" excludes="a"/></delete>
    <tree dir="src" is="a"/>
  </target>

  <target name="testImplicitFileSet">
    <delete dir="${w}/src" includes="**/b"/>
    <tree dir="src" is="a d empty"/>
  </target>

  <target name="testMissingFolderOfFileSet">
    <au:expectfailure expectedMessage="does not exist">
      <delete><fileset dir="${w}/no"/></delete>
    </au:expectfailure>
    <delete quiet="true"><fileset dir="${w}/no"/><fileset file="${w}/src/a"/></delete>
    <tree dir="src" is="d d/b empty"/>
  </target>

  <target name="testDirFollowsLinks">
    <given file="outside/x"/>
    <symlink link="${w}/src/link" resource="${w}/outside"/>
    <delete dir="${w}/src"/>
    <tree dir="outside" is=""/>
  </target>

  <target name="testNotFollowedLinksSpareTheirTargets">
    <given file="outside/x"/>
    <symlink link="${w}/src/link" resource="${w}/outside"/>
    <delete><fileset dir="${w}/src" followsymlinks="false"/></delete>
    <tree dir="src" is="d empty link link/x"/>
    <delete removenotfollowedsymlinks="true" includeemptydirs="true"><fileset dir="${w}/src" followsymlinks="false"/></delete>
    <tree dir="outside" is="x"/>
    <au:assertFileDoesntExist file="${w}/src/link"/>
  </target>

  <target name="testLinkAttribute">
    <symlink link="${w}/link" resource="${w}/src"/>
    <delete link="${w}/link"/>
    <delete link="${w}/src/a"/>
    <au:assertFileDoesntExist file="${w}/link"/>
    <tree dir="src" is="a d d/b empty"/>
  </target>

  <target name="testBadAttributes">
    <au:expectfailure expectedMessage="file, link or dir">
      <delete/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="failonerror">
      <delete dir="${w}/src" quiet="true" failonerror="true"/>
    </au:expectfailure>
  </target>

  <target name="testMissingFolderIsNoWarningWithoutFailOnError">
    <delete failonerror="false"><fileset dir="${w}/none"/><fileset dir="${w}/src"/></delete>
    <tree dir="src" is="d empty"/>
    <au:assertLogDoesntContain text="does not exist" level="info"/>
  </target>

  <target name="testFileSetLeavesADanglingLink">
    <symlink link="${w}/src/link" resource="${w}/later"/>
    <delete><fileset dir="${w}/src"/></delete>
    <given file="later"/>
    <holds file="src/link" text="later"/>
  </target>

  <target name="testErrorOnMissingDirMayStandBesideAReference">
    <fileset id="missing" dir="${w}/no"/>
    <delete><fileset refid="missing" erroronmissingdir="false"/><fileset dir="${w}/src"/></delete>
    <tree dir="src" is="d empty"/>
  </target>
</project>
