<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testBytesAreCopiedThroughALink">
    <symlink link="${w}/link" resource="src/a"/>
    <copy file="${w}/src/d/b" tofile="${w}/link" overwrite="true"/>
    <holds file="src/a" text="src/d/b"/>
  </target>

  <target name="testTextTakesThePlaceOfALink">
    <symlink link="${w}/filtered" resource="src/a"/>
    <symlink link="${w}/string" resource="src/a"/>
    <symlink link="${w}/echoed" resource="src/a"/>
    <copy file="${w}/src/d/b" tofile="${w}/filtered" overwrite="true"><filterchain><trim/></filterchain></copy>
    <copy tofile="${w}/string" overwrite="true"><string value="text"/></copy>
    <echo file="${w}/echoed" message="echo"/>
    <holds file="src/a" text="src/a"/>
    <holds file="filtered" text="src/d/b"/>
    <holds file="string" text="text"/>
  </target>

  <target name="testCopyOntoALinkToTheSourceChangesNothing">
    <symlink link="${w}/link" resource="src/a"/>
    <copy file="${w}/src/a" tofile="${w}/link" overwrite="true"/>
    <dated file="src/a"/>
  </target>

  <target name="testAllNamesOfAFileGetTheNewContent">
    <exec executable="ln" failonerror="true"><arg file="${w}/src/a"/><arg file="${w}/second"/></exec>
    <copy file="${w}/src/d/b" tofile="${w}/second" overwrite="true"/>
    <holds file="src/a" text="src/d/b"/>
    <echo file="${w}/second" message="echo"/>
    <holds file="src/a" text="echo"/>
  </target>

  <target name="testCopyPassesOverADanglingLinkOnlyInAFileSet">
    <symlink link="${w}/src/gone" resource="nowhere"/>
    <copy todir="${w}/out"><fileset dir="${w}/src"/></copy>
    <tree dir="out" is="a d d/b empty"/>
    <au:expectfailure expectedMessage="${w}/src/gone">
      <copy todir="${w}/out"><union><fileset dir="${w}/src"/></union></copy>
    </au:expectfailure>
  </target>

  <target name="testSyncPassesOverWhatIsMissing">
    <given file="out/no"/>
    <symlink link="${w}/src/gone" resource="nowhere"/>
    <sync todir="${w}/out"><filelist dir="${w}/src" files="a,no,gone"/></sync>
    <tree dir="out" is="a"/>
  </target>

  <target name="testMoveLeavesADanglingLink">
    <symlink link="${w}/src/gone" resource="nowhere"/>
    <move todir="${w}/out"><fileset dir="${w}/src" excludes="a"/></move>
    <move file="${w}/src/gone" todir="${w}/out" failonerror="false"/>
    <tree dir="src" is="a gone"/>
  </target>

  <target name="testTruncateMakesNothingBehindADanglingLink">
    <symlink link="${w}/src/gone" resource="nowhere"/>
    <truncate><fileset dir="${w}/src"/></truncate>
    <au:assertFileDoesntExist file="${w}/src/nowhere"/>
    <holds file="src/a" text=""/>
  </target>

  <target name="testMergedFolderMovesAsAFileSet">
    <given file="outside/x"/>
    <given file="src/.git/config"/>
    <symlink link="${w}/src/link" resource="${w}/outside"/>
    <mkdir dir="${w}/out"/>
    <move file="${w}/src" tofile="${w}/out"/>
    <tree dir="out" is="a d d/b empty link link/x"/>
    <tree dir="src" is=".git .git/config"/>
    <tree dir="outside" is=""/>
  </target>

  <target name="testFolderMovesOntoALinkToAFile">
    <given file="kept"/>
    <symlink link="${w}/link" resource="kept"/>
    <move file="${w}/src/d" tofile="${w}/link"/>
    <holds file="link/b" text="src/d/b"/>
    <holds file="kept" text="kept"/>
  </target>

  <target name="testBackslashInAMappedNameIsASlashUnlessTheSourceIsAFile">
    <copy todir="${w}/out">
      <mappedresources><file file="${w}/src/a"/><mergemapper to="deep\a"/></mappedresources>
    </copy>
    <tree dir="out" is="deep deep/a"/>
  </target>

  <target name="testQuietOverridesAnEarlierFailOnError">
    <delete failonerror="true" quiet="true"><fileset dir="${w}/no"/><fileset dir="${w}/src"/></delete>
    <tree dir="src" is="d empty"/>
  </target>

  <target name="testDeleteOfABrokenCollectionDeletesNothing">
    <delete failonerror="false"><union><fileset dir="${w}/no"/></union><file file="${w}/src/a"/></delete>
    <holds file="src/a" text="src/a"/>
  </target>

  <target name="testMoveOfALinkOntoAFileMovesWhatItLeadsTo">
    <given file="out/a"/>
    <symlink link="${w}/src/link" resource="a"/>
    <move file="${w}/src/link" tofile="${w}/out/a"/>
    <holds file="out/a" text="src/a"/>
    <tree dir="src" is="d d/b empty link"/>
  </target>
</project>
