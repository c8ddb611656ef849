<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../support.xml"/>

  <target name="testDeleteEndsInLinkLoops">
    <symlink link="${w}/src/d/up" resource="${w}/src"/>
    <symlink link="${w}/src/d/up2" resource=".."/>
    <symlink link="${w}/src/self" resource="self"/>
    <delete dir="${w}/src"/>
    <au:assertFileDoesntExist file="${w}/src"/>
  </target>

  <target name="testDeleteDoesNotFollowLinkToFolderAbove">
    <given file="neighbour"/>
    <symlink link="${w}/src/up" resource=".."/>
    <delete dir="${w}/src"/>
    <holds file="neighbour" text="neighbour"/>
  </target>

  <target name="testDeleteOfFileSetEndsInLinkLoop">
    <symlink link="${w}/src/d/up" resource="${w}/src"/>
    <delete includeemptydirs="true" removenotfollowedsymlinks="true"><fileset dir="${w}/src"/></delete>
    <au:assertFileDoesntExist file="${w}/src/a"/>
  </target>

  <target name="testSyncRemovesOrphanLinkAndSparesItsTarget">
    <given file="outside/x"/>
    <mkdir dir="${w}/out"/>
    <symlink link="${w}/out/link" resource="${w}/outside"/>
    <symlink link="${w}/out/loop" resource="."/>
    <sync todir="${w}/out"><fileset dir="${w}/src"/></sync>
    <tree dir="out" is="a d d/b"/>
    <tree dir="outside" is="x"/>
  </target>

  <target name="testSyncEndsInLinkLoopOfTheSource">
    <symlink link="${w}/src/d/up" resource=".."/>
    <sync todir="${w}/out"><fileset dir="${w}/src"/></sync>
    <holds file="out/d/b" text="src/d/b"/>
  </target>

  <target name="testSyncSwapsFileAndFolder">
    <given file="out/a/x"/>
    <given file="out/d"/>
    <sync todir="${w}/out"><fileset dir="${w}/src"/></sync>
    <tree dir="out" is="a d d/b"/>
    <holds file="out/a" text="src/a"/>
  </target>

  <target name="testMoveOfFolderReplacesNoFileWithoutOverwrite">
    <given file="precious"/>
    <au:expectfailure expectedMessage="is a file">
      <move file="${w}/src" tofile="${w}/precious" overwrite="false"/>
    </au:expectfailure>
    <holds file="precious" text="precious"/>
  </target>

  <target name="testMoveOfLinkOntoItsTargetKeepsTheContent">
    <symlink link="${w}/link" resource="${w}/src/a"/>
    <move file="${w}/link" tofile="${w}/src/a"/>
    <holds file="src/a" text="src/a"/>
  </target>

  <target name="testMoveOntoAnotherSourceLosesNeither">
    <given file="n/a"/>
    <given file="n/ax"/>
    <move todir="${w}/n"><fileset dir="${w}/n"/><globmapper from="*" to="*x"/></move>
    <holds file="n/ax" text="n/a"/>
    <holds file="n/axx" text="n/ax"/>
  </target>

  <!-- A build sweeps each folder once, so no other test may write into this one. -->
  <target name="testFolderLeftByKilledCopyIsSweptUp">
    <given file="killed/.eciton-0-1-a.part/d/partial"/>
    <touch millis="${old}"><file file="${w}/killed/.eciton-0-1-a.part"/></touch>
    <copy file="${w}/src/a" todir="${w}/killed"/>
    <au:assertFileDoesntExist file="${w}/killed/.eciton-0-1-a.part"/>
  </target>

  <target name="testMoveInCircleIsRefused">
    <given file="n/a"/>
    <given file="n/b"/>
    <au:expectfailure expectedMessage="in a circle">
      <move todir="${w}/n">
        <fileset dir="${w}/n"/>
        <firstmatchmapper><globmapper from="a*" to="b*"/><globmapper from="b*" to="a*"/></firstmatchmapper>
      </move>
    </au:expectfailure>
    <holds file="n/b" text="n/b"/>
  </target>

  <target name="testRivalsFromSeveralFoldersGetAWarning">
    <given file="more/a"/>
    <copy todir="${w}/out" overwrite="true"><fileset dir="${w}/src"/><fileset dir="${w}/more"/></copy>
    <au:assertLogContains text="go to ${w}/out/a" level="warning"/>
  </target>

  <target name="testTouchMakesNothingBehindADanglingLink">
    <symlink link="${w}/src/gone" resource="nowhere"/>
    <au:expectfailure expectedMessage="${w}/src/gone is a link that leads nowhere">
      <touch><fileset dir="${w}/src"/></touch>
    </au:expectfailure>
    <au:assertFileDoesntExist file="${w}/src/nowhere"/>
  </target>

  <target name="testFilteredCopyKeepsUndecodableBytes">
    <given file="t" text="ÿ@x@é"/>
    <copy file="${w}/t" tofile="${w}/u" encoding="UTF-8"><filterset><filter token="x" value="y"/></filterset></copy>
    <holds file="u" text="ÿyé"/>
  </target>

  <target name="testFailedFilterKeepsTheOldFile">
    <given file="out" millis="1000"/>
    <au:expectfailure expectedMessage="pattern">
      <copy file="${w}/src/a" tofile="${w}/out"><filterchain><replaceregex/></filterchain></copy>
    </au:expectfailure>
    <holds file="out" text="out"/>
  </target>

  <target name="testBadMode">
    <au:expectfailure expectedMessage="invalid mode">
      <chmod file="${w}/src/a" perm="u+q" failonerror="true"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="octal">
      <setpermissions mode="9"><fileset dir="${w}/src"/></setpermissions>
    </au:expectfailure>
  </target>
</project>
