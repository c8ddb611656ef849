<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testFileToFileAndToFolder">
    <copy file="${w}/src/a" tofile="${w}/out/x/y"/>
    <copy file="${w}/src/d/b" todir="${w}/out"/>
    <tree dir="out" is="b x x/y"/>
    <holds file="out/x/y" text="src/a"/>
    <dated file="out/b" mode="after"/>
    <au:assertLogContains text="Copying 1 file to ${w}/out/x"/>
  </target>

  <target name="testFileSetWithEmptyFolders">
    <copy todir="${w}/out" verbose="true"><fileset dir="${w}/src"/></copy>
    <tree dir="out" is="a d d/b empty"/>
    <au:assertLogContains text="Copying 2 files to ${w}/out"/>
    <au:assertLogContains text="Copying ${w}/src/d/b to ${w}/out/d/b"/>
    <au:assertLogContains text="Copied 3 empty directories to 1 empty directory under ${w}/out"/>
  </target>

  <target name="testWithoutEmptyFolders">
    <copy todir="${w}/out" includeemptydirs="false"><fileset dir="${w}/src"/></copy>
    <tree dir="out" is="a d d/b"/>
  </target>

  <target name="testOnlyNewerFilesUnlessOverwriting">
    <given file="out/a" text="kept"/>
    <given file="out/d/b" text="stale" millis="1000"/>
    <copy todir="${w}/out"><fileset dir="${w}/src"/></copy>
    <holds file="out/a" text="kept"/>
    <holds file="out/d/b" text="src/d/b"/>
    <copy todir="${w}/out" overwrite="true"><fileset dir="${w}/src"/></copy>
    <holds file="out/a" text="src/a"/>
  </target>

  <target name="testGranularity">
    <given file="b" text="kept" millis="1499999995000"/>
    <copy file="${w}/src/a" tofile="${w}/b" granularity="6000"/>
    <holds file="b" text="kept"/>
    <copy file="${w}/src/a" tofile="${w}/b" granularity="4000"/>
    <holds file="b" text="src/a"/>
  </target>

  <target name="testPreserveLastModified">
    <copy todir="${w}/out" preservelastmodified="true"><fileset dir="${w}/src"/></copy>
    <dated file="out/d/b"/>
  </target>

  <target name="testManyFilesIntoOldAndNewFolders">
    <touch mkdirs="true" millis="${old}" verbose="false">
      <filelist dir="${w}/src" files="0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23"/>
      <compositemapper>
        <globmapper from="*" to="${w}/src/d/*"/>
        <globmapper from="*" to="${w}/src/d/e/f/*"/>
        <globmapper from="*" to="${w}/src/g/*"/>
      </compositemapper>
    </touch>
    <given file="src/g/h/i"/>
    <mkdir dir="${w}/out/d"/>
    <copy todir="${w}/out" preservelastmodified="true"><fileset dir="${w}/src"/></copy>
    <au:assertTrue><resourcecount count="75"><fileset dir="${w}/out"/></resourcecount></au:assertTrue>
    <holds file="out/g/h/i" text="src/g/h/i"/>
    <dated file="out/d/e/f/23"/>
    <given file="blocked/d"/>
    <copy todir="${w}/blocked" failonerror="false" includeemptydirs="false"><fileset dir="${w}/src"/></copy>
    <au:assertTrue><resourcecount count="27"><fileset dir="${w}/blocked"/></resourcecount></au:assertTrue>
  </target>

  <target name="testFlatten">
    <copy todir="${w}/out" flatten="true" includeemptydirs="false"><fileset dir="${w}/src"/></copy>
    <tree dir="out" is="a b"/>
  </target>

  <target name="testFirstSourceOfOneDestinationWinsUnlessOverwriting">
    <given file="src/d/a"/>
    <copy todir="${w}/out" flatten="true"><filelist dir="${w}/src" files="a,d/a"/></copy>
    <holds file="out/a" text="src/a"/>
    <copy todir="${w}/out" flatten="true" overwrite="true"><filelist dir="${w}/src" files="a,d/a"/></copy>
    <holds file="out/a" text="src/d/a"/>
  </target>

  <target name="testMapperSkipsWhatItDoesNotMap">
    <copy todir="${w}/out"><fileset dir="${w}/src"/><globmapper from="d/*" to="*.bak"/></copy>
    <tree dir="out" is="b.bak"/>
  </target>

  <target name="testMultipleMappings">
    <mapper id="two"><identitymapper/><globmapper from="*" to="*2"/></mapper>
    <copy todir="${w}/one"><fileset file="${w}/src/a"/><mapper refid="two"/></copy>
    <copy todir="${w}/two" enablemultiplemappings="true"><fileset file="${w}/src/a"/><mapper refid="two"/></copy>
    <tree dir="one" is="a"/>
    <tree dir="two" is="a a2"/>
  </target>

  <target name="testOtherCollections">
    <copy todir="${w}/out">
      <file file="${w}/src/a"/>
      <filelist dir="${w}/src" files="d/b"/>
      <dirset dir="${w}/src" includes="empty"/>
      <mappedresources><fileset file="${w}/src/a"/><globmapper from="*" to="m/*"/></mappedresources>
    </copy>
    <tree dir="out" is="a d d/b empty m m/a"/>
  </target>

  <target name="testPathWithFlatten">
    <copy todir="${w}/out" flatten="true"><path location="${w}/src/d/b"/></copy>
    <tree dir="out" is="b"/>
  </target>

  <target name="testOneResourceToFile">
    <copy tofile="${w}/s"><string value="text"/></copy>
    <copy tofile="${w}/f"><fileset dir="${w}/src" includes="**/b"/></copy>
    <holds file="s" text="text"/>
    <holds file="f" text="src/d/b"/>
    <au:assertLogContains text="Copying 1 resource to ${w}"/>
  </target>

  <target name="testChainsRunBeforeFilterSets">
    <given file="t" text="one @g@&#13;&#10;"/>
    <filter token="g" value="global"/>
    <copy file="${w}/t" tofile="${w}/plain">
      <filterset><filter token="x" value="two"/></filterset>
      <filterchain><replacestring from="one" to="@x@"/></filterchain>
    </copy>
    <copy file="${w}/t" tofile="${w}/global" filtering="true"/>
    <holds file="plain" text="two @g@&#13;&#10;"/>
    <holds file="global" text="one global&#13;&#10;"/>
  </target>

  <target name="testEncodings">
    <given file="t" text="é"/>
    <copy file="${w}/t" tofile="${w}/u" encoding="ISO-8859-1" outputencoding="UTF-8"/>
    <holds file="u" text="Ã©"/>
  </target>

  <target name="testCopyOntoItselfKeepsTheFile">
    <copy file="${w}/src/a" todir="${w}/src" overwrite="true"/>
    <holds file="src/a" text="src/a"/>
  </target>

  <target name="testKeepsPermissionsAndWritesThroughLink">
    <given file="real" millis="1000"/>
    <chmod file="${w}/real" perm="750"/>
    <symlink link="${w}/link" resource="${w}/real"/>
    <copy file="${w}/src/a" tofile="${w}/link"/>
    <holds file="real" text="src/a"/>
    <permitted file="real" mode="750"/>
  </target>

  <target name="testForceReplacesReadOnlyFile">
    <given file="locked" millis="1000"/>
    <chmod file="${w}/locked" perm="444"/>
    <copy file="${w}/src/a" tofile="${w}/locked" force="true"/>
    <holds file="locked" text="src/a"/>
  </target>

  <target name="testMissingSources">
    <au:expectfailure expectedMessage="${w}/no">
      <copy file="${w}/no" todir="${w}/out"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="does not exist">
      <copy todir="${w}/out"><fileset dir="${w}/no"/></copy>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Could not find resource">
      <copy todir="${w}/out"><filelist dir="${w}" files="no"/></copy>
    </au:expectfailure>
    <copy file="${w}/hushed" todir="${w}/out" failonerror="false" quiet="true"/>
    <au:assertLogDoesntContain text="hushed"/>
    <copy todir="${w}/out" failonerror="false"><fileset dir="${w}/no"/><fileset file="${w}/src/a"/></copy>
    <au:assertLogContains text="${w}/no"/>
    <tree dir="out" is="a"/>
  </target>

  <target name="testFailureOfOneFile">
    <given file="out/d"/>
    <au:expectfailure expectedMessage="copy ${w}/src/d/b to ${w}/out/d/b">
      <copy todir="${w}/out"><fileset dir="${w}/src" includes="**/b"/></copy>
    </au:expectfailure>
    <copy todir="${w}/out" failonerror="false" includeemptydirs="false"><fileset dir="${w}/src"/></copy>
    <tree dir="out" is="a d"/>
  </target>

  <target name="testBadAttributes">
    <au:expectfailure expectedMessage="source">
      <copy todir="${w}/out"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="tofile or todir">
      <copy file="${w}/src/a"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="todir">
      <copy file="${w}/src/a" tofile="${w}/x" todir="${w}/y"/>
    </au:expectfailure>
    <au:expectfailure>
      <copy file="${w}/src" todir="${w}/y"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="file">
      <copy tofile="${w}/x"><fileset dir="${w}/src"/></copy>
    </au:expectfailure>
    <au:expectfailure expectedMessage="file">
      <copy tofile="${w}/x"><fileset dir="${w}/src" includes="no"/></copy>
    </au:expectfailure>
    <au:expectfailure expectedMessage="more than one mapper">
      <copy file="${w}/src/a" todir="${w}/x"><identitymapper/><flattenmapper/></copy>
    </au:expectfailure>
  </target>

  <target name="testFolderOnAPathIsNotRebuiltBelowTheDestination">
    <copy todir="${w}/out"><path location="${w}/src/d"/></copy>
    <au:assertFileDoesntExist file="${w}/out"/>
  </target>

  <target name="testFoldersThatMapOntoAFileAreNoError">
    <copy todir="${w}/out"><fileset dir="${w}/src"/><mergemapper to="one"/></copy>
    <tree dir="out" is="one"/>
    <au:assertLogDoesntContain text="Unable to create directory"/>
  </target>

  <target name="testOlderEntryDoesNotReplaceTofile">
    <zip destfile="${w}/src.zip" basedir="${w}/src"/>
    <given file="out/a" text="newer" millis="1600000000000"/>
    <copy tofile="${w}/out/a"><zipentry zipfile="${w}/src.zip" name="a"/></copy>
    <holds file="out/a" text="newer"/>
  </target>

  <target name="testFileThatIsSelectedTwiceIsCopiedOnce">
    <copy file="${w}/src/d/b" todir="${w}/out"><fileset dir="${w}/src" includes="d/b"/></copy>
    <tree dir="out" is="d d/b"/>
  </target>

  <target name="testFiltersAreReadOnlyToCopySomething">
    <copy todir="${w}/out"><fileset dir="${w}/src" includes="none"/><filterset filtersfile="${w}/none"/></copy>
    <au:assertFileDoesntExist file="${w}/out"/>
  </target>

  <!-- "Aa" and "BB" have one hash code, so in any checkout only the order of the elements is left to decide. -->
  <target name="testOfFoldersWithOneHashCodeTheLaterWins">
    <given file="Aa/x"/>
    <given file="BB/x"/>
    <copy todir="${w}/out" overwrite="true"><fileset dir="${w}/Aa"/><fileset dir="${w}/BB"/></copy>
    <holds file="out/x" text="BB/x"/>
  </target>
</project>
