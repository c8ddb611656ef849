<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testFileKeepsTimeAndPermissions">
    <chmod file="${w}/src/a" perm="700"/>
    <move file="${w}/src/a" tofile="${w}/out/x"/>
    <tree dir="src" is="d d/b empty"/>
    <dated file="out/x"/>
    <permitted file="out/x" mode="700"/>
    <au:assertLogContains text="Moving 1 file to ${w}/out"/>
  </target>

  <target name="testOverwritesByDefault">
    <given file="b" millis="1600000000000"/>
    <move file="${w}/src/a" tofile="${w}/b" overwrite="false"/>
    <holds file="b" text="b"/>
    <move file="${w}/src/a" tofile="${w}/b"/>
    <holds file="b" text="src/a"/>
  </target>

  <target name="testFolder">
    <move file="${w}/src" tofile="${w}/out/renamed"/>
    <move file="${w}/out/renamed" todir="${w}/out/in"/>
    <tree dir="out" is="in in/renamed in/renamed/a in/renamed/d in/renamed/d/b in/renamed/empty"/>
    <au:assertFileDoesntExist file="${w}/src"/>
  </target>

  <target name="testFolderMergesIntoExistingOne">
    <given file="out/x"/>
    <move file="${w}/src" tofile="${w}/out"/>
    <tree dir="out" is="a d d/b empty x"/>
    <au:assertFileDoesntExist file="${w}/src"/>
  </target>

  <target name="testWholeFileSetRemovesItsFolder">
    <move todir="${w}/out"><fileset dir="${w}/src"/></move>
    <tree dir="out" is="a d d/b empty"/>
    <au:assertFileDoesntExist file="${w}/src"/>
    <au:assertLogContains text="Moving 2 files to ${w}/out"/>
  </target>

  <target name="testPartOfFileSet">
    <move todir="${w}/out"><fileset dir="${w}/src" excludes="a"/></move>
    <tree dir="out" is="d d/b empty"/>
    <tree dir="src" is="a"/>
  </target>

  <target name="testWithoutEmptyFolders">
    <move todir="${w}/out" includeemptydirs="false"><fileset dir="${w}/src" excludes="a"/></move>
    <tree dir="out" is="d d/b"/>
    <tree dir="src" is="a d empty"/>
  </target>

  <target name="testDefaultExcludesStay">
    <given file="src/.git/config"/>
    <move todir="${w}/out"><fileset dir="${w}/src"/></move>
    <tree dir="src" is=".git .git/config"/>
  </target>

  <target name="testIntoOwnSubfolder">
    <move todir="${w}/src/in"><fileset dir="${w}/src"/></move>
    <tree dir="src" is="in in/a in/d in/d/b in/empty"/>
  </target>

  <target name="testOntoItself">
    <move todir="${w}/src"><fileset dir="${w}/src"/></move>
    <move file="${w}/src/a" todir="${w}/src"/>
    <tree dir="src" is="a d d/b empty"/>
  </target>

  <target name="testRenameInPlaceWithMapper">
    <move todir="${w}/src" includeemptydirs="false"><fileset dir="${w}/src"/><globmapper from="*" to="*.bak"/></move>
    <tree dir="src" is="a.bak d d/b.bak empty"/>
  </target>

  <target name="testMultipleMappings">
    <move todir="${w}/out" enablemultiplemappings="true">
      <fileset file="${w}/src/a"/>
      <compositemapper><identitymapper/><globmapper from="*" to="*2"/></compositemapper>
    </move>
    <tree dir="out" is="a a2"/>
    <au:assertFileDoesntExist file="${w}/src/a"/>
  </target>

  <target name="testFiltered">
    <move todir="${w}/out" preservelastmodified="true">
      <fileset dir="${w}/src"/>
      <filterchain><prefixlines prefix="-"/></filterchain>
    </move>
    <holds file="out/d/b" text="-src/d/b"/>
    <dated file="out/a"/>
    <au:assertFileDoesntExist file="${w}/src"/>
  </target>

  <target name="testLinkMovesAsLink">
    <symlink link="${w}/link" resource="${w}/src/a"/>
    <move file="${w}/link" tofile="${w}/moved"/>
    <given file="src/a" text="changed"/>
    <holds file="moved" text="changed"/>
  </target>

  <target name="testFailuresKeepTheSource">
    <au:expectfailure expectedMessage="${w}/src/a to ${w}/src/d">
      <move file="${w}/src/a" tofile="${w}/src/d"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="resources">
      <move todir="${w}/out"><string value="x"/></move>
    </au:expectfailure>
    <au:expectfailure expectedMessage="${w}/no">
      <move file="${w}/no" todir="${w}/out"/>
    </au:expectfailure>
    <tree dir="src" is="a d d/b empty"/>
  </target>

  <target name="testSelectorThatTakesAllMovesTheFolderItself">
    <move todir="${w}/out"><fileset dir="${w}/src"><depth min="0"/></fileset></move>
    <tree dir="out" is="a d d/b empty"/>
    <au:assertFileDoesntExist file="${w}/src"/>
  </target>

  <target name="testSetInsideARenamedFolderHasGoneWithIt">
    <move todir="${w}/out" file="${w}/src/a">
      <fileset dir="${w}/src"/>
      <fileset dir="${w}/src/d" includes="b"/>
      <filelist dir="${w}/src" files="d/b"/>
    </move>
    <tree dir="out" is="a d d/b empty"/>
    <au:assertFileDoesntExist file="${w}/src"/>
  </target>

  <target name="testFolderTakesThePlaceOfAFile">
    <given file="out"/>
    <move file="${w}/src" tofile="${w}/out"/>
    <tree dir="out" is="a d d/b empty"/>
  </target>

  <target name="testOneNestedFolderMovesToItsNewName">
    <move tofile="${w}/out"><dirset dir="${w}/src" includes="d"/></move>
    <tree dir="out" is="b"/>
    <tree dir="src" is="a empty"/>
  </target>
</project>
