<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>

  <target name="testBasedirKeepsFilesFoldersAndTimes">
    <zip destfile="${zip}" basedir="${in}"/>
    <au:assertLogContains text="Building zip: ${zip}"/>
    <assertEntries files="a.txt sub/b.txt"/>
    <assertText file="${out}/sub/b.txt" is="beta"/>
    <assertTime file="${out}/a.txt" is="${past}"/>
    <au:assertFileExists file="${out}/empty"/>
  </target>

  <target name="testImplicitFileSet">
    <zip destfile="${zip}" basedir="${in}" includes="**/*.txt" excludes="a.txt"/>
    <assertEntries files="sub/b.txt"/>
    <au:assertFileDoesntExist file="${out}/empty"/>
    <zip destfile="${jar}" basedir="${in}"><filename name="a.*"/></zip>
    <assertEntries of="${jar}" files="a.txt"/>
  </target>

  <target name="testDefaultExcludes">
    <touch file="${in}/.gitignore"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <assertEntries files="a.txt sub/b.txt"/>
    <zip destfile="${zip}" basedir="${in}" defaultexcludes="no"/>
    <assertEntries files=".gitignore a.txt sub/b.txt"/>
  </target>

  <target name="testFilesOnly">
    <zip destfile="${zip}" basedir="${in}" filesonly="true"/>
    <au:assertNestedResourceDoesntExist><zipentry zipfile="${zip}" name="sub/"/></au:assertNestedResourceDoesntExist>
    <assertEntries files="a.txt sub/b.txt"/>
    <au:assertFileDoesntExist file="${out}/empty"/>
  </target>

  <target name="testPrefixAndFullpath">
    <zip destfile="${zip}">
      <zipfileset dir="${in}/sub" prefix="docs/guide"/>
      <zipfileset file="${in}/a.txt" fullpath="etc/renamed"/>
      <zipfileset dir="${in}/empty" prefix="logs"/>
    </zip>
    <au:assertNestedResourceExists><zipentry zipfile="${zip}" name="docs/"/></au:assertNestedResourceExists>
    <assertEntries files="docs/guide/b.txt etc/renamed"/>
    <au:assertFileExists file="${out}/logs"/>
  </target>

  <target name="testFullpathNeedsOneFile">
    <au:expectfailure expectedMessage="fullpath">
      <zip destfile="${zip}"><zipfileset dir="${in}" fullpath="x"/></zip>
    </au:expectfailure>
  </target>

  <target name="testOtherArchives">
    <zip destfile="${work}/parts/1.zip" basedir="${in}"/>
    <tar destfile="${tar}" basedir="${in}"/>
    <zip destfile="${zip}">
      <zipgroupfileset dir="${work}/parts"/>
      <zipfileset src="${work}/parts/1.zip" includes="sub/**" prefix="z"/>
      <tarfileset src="${tar}" includes="a.txt" prefix="t"/>
    </zip>
    <assertEntries files="a.txt sub/b.txt t/a.txt z/sub/b.txt"/>
    <assertText file="${out}/t/a.txt" is="alpha"/>
    <au:assertFileExists file="${out}/empty"/>
  </target>

  <target name="testAnyResourceCollection">
    <zip destfile="${zip}">
      <file file="${in}/sub/b.txt"/>
      <filelist dir="${in}" files="a.txt missing"/>
      <mappedresources><string value="text"/><mergemapper to="deep/string"/></mappedresources>
      <dirset dir="${in}" includes="empty"/>
    </zip>
    <assertEntries files="a.txt b.txt deep/string"/>
    <assertText file="${out}/deep/string" is="text"/>
    <au:assertFileExists file="${out}/empty"/>
  </target>

  <target name="testFileSetByReference">
    <zipfileset id="set" dir="${in}" prefix="p"/>
    <zip destfile="${zip}"><fileset refid="set"/></zip>
    <assertEntries files="a.txt sub/b.txt"/>
    <zip destfile="${jar}"><zipfileset refid="set"/></zip>
    <assertEntries of="${jar}" files="p/a.txt p/sub/b.txt"/>
  </target>

  <target name="testUpToDateArchiveIsLeftAlone">
    <zip destfile="${zip}" basedir="${in}"/>
    <assertUntouched file="${zip}">
      <zip destfile="${zip}" basedir="${in}"/>
      <delete file="${in}/a.txt"/>
      <zip destfile="${zip}" basedir="${in}" update="true"/>
    </assertUntouched>
  </target>

  <target name="testNewerFileRebuildsTheWholeArchive">
    <zip destfile="${zip}" basedir="${in}"/>
    <delete file="${in}/sub/b.txt"/>
    <change file="a.txt" text="new"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <assertEntries files="a.txt"/>
    <assertText file="${out}/a.txt" is="new"/>
  </target>

  <target name="testNewFolderRebuilds">
    <zip destfile="${zip}" basedir="${in}"/>
    <mkdir dir="${in}/new"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <assertEntries files="a.txt sub/b.txt"/>
    <au:assertFileExists file="${out}/new"/>
  </target>

  <target name="testUpdateAddsAndReplacesButKeepsNewerEntries">
    <echo file="${in}/kept">kept</echo>
    <zip destfile="${zip}" basedir="${in}"/>
    <delete file="${in}/kept"/>
    <change file="a.txt" text="new"/>
    <change file="c.txt" text="added"/>
    <change file="sub/b.txt" text="older" time="1400000000000"/>
    <zip destfile="${zip}" basedir="${in}" update="true" duplicate="fail"/>
    <au:assertLogContains text="Updating zip: ${zip}"/>
    <assertEntries files="a.txt c.txt kept sub/b.txt"/>
    <assertText file="${out}/a.txt" is="new"/>
    <assertText file="${out}/sub/b.txt" is="beta"/>
    <assertTime file="${out}/sub/b.txt" is="${past}"/>
  </target>

  <target name="testUpdateCreatesAMissingArchive">
    <zip destfile="${work}/new/folder/x.zip" basedir="${in}" update="true"/>
    <assertEntries of="${work}/new/folder/x.zip" files="a.txt sub/b.txt"/>
  </target>

  <target name="testWhenEmpty">
    <zip destfile="${zip}" basedir="${in}/empty"/>
    <au:assertLogContains level="warning" text="${zip}"/>
    <au:expectfailure expectedMessage="${zip}">
      <zip destfile="${zip}" basedir="${in}/empty" whenempty="fail"/>
    </au:expectfailure>
    <au:assertFileDoesntExist file="${zip}"/>
    <zip destfile="${zip}" basedir="${in}/empty" whenempty="create"/>
    <au:assertTrue><length file="${zip}" length="22"/></au:assertTrue>
  </target>

  <target name="testDuplicates">
    <change file="sub/a.txt" text="second"/>
    <union id="twice"><fileset file="${in}/a.txt"/><fileset file="${in}/sub/a.txt"/></union>
    <zip destfile="${zip}" duplicate="preserve"><union refid="twice"/></zip>
    <assertEntries files="a.txt"/>
    <assertText file="${out}/a.txt" is="alpha"/>
    <zip destfile="${jar}"><union refid="twice"/></zip>
    <assertEntries of="${jar}" files="a.txt"/>
    <assertText file="${out}/a.txt" is="second"/>
    <au:expectfailure expectedMessage="a.txt">
      <zip destfile="${work}/3.zip" duplicate="fail"><union refid="twice"/></zip>
    </au:expectfailure>
  </target>

  <target name="testCompression">
    <truncate file="${in}/zeros" length="100000"/>
    <zip destfile="${work}/stored.zip" basedir="${in}" compress="false"/>
    <zip destfile="${work}/level0.zip" basedir="${in}" level="0"/>
    <zip destfile="${work}/kept.zip" keepcompression="true"><zipfileset src="${work}/stored.zip"/></zip>
    <zip destfile="${zip}"><zipfileset src="${work}/stored.zip"/></zip>
    <au:assertTrue>
      <and>
        <length file="${work}/stored.zip" when="greater" length="100000"/>
        <length file="${work}/level0.zip" when="greater" length="100000"/>
        <length file="${work}/kept.zip" when="greater" length="100000"/>
        <length file="${zip}" when="less" length="2000"/>
      </and>
    </au:assertTrue>
    <assertEntries files="a.txt sub/b.txt zeros"/>
    <au:assertFilesMatch expected="${in}/zeros" actual="${out}/zeros"/>
  </target>

  <target name="testRounding">
    <change file="a.txt" text="odd" time="1500000001000"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <unzip src="${zip}" dest="${out}"/>
    <assertTime file="${out}/a.txt" is="1500000002000"/>
    <zip destfile="${jar}" basedir="${in}" roundup="false"/>
    <unzip src="${jar}" dest="${out}"/>
    <assertTime file="${out}/a.txt" is="1500000000000"/>
  </target>

  <target name="testModificationTime">
    <zip destfile="${zip}" basedir="${in}" modificationtime="1400000000000"/>
    <unzip src="${zip}" dest="${out}"/>
    <assertTime file="${out}/a.txt" is="1400000000000"/>
    <zip destfile="${jar}" basedir="${in}" modificationtime="2016-01-01T12:00:00+02:00"/>
    <unzip src="${jar}" dest="${out}"/>
    <assertTime file="${out}/a.txt" is="1451642400000"/>
    <au:expectfailure expectedMessage="soon">
      <zip destfile="${work}/3.zip" basedir="${in}" modificationtime="soon"/>
    </au:expectfailure>
  </target>

  <target name="testComment">
    <zip destfile="${zip}" basedir="${in}" comment="a remark"/>
    <au:assertResourceContains resource="${zip}" value="a remark"/>
  </target>

  <target name="testEncodings">
    <zipfileset id="accent" file="${in}/a.txt" fullpath="é"/>
    <zip destfile="${work}/437.zip" encoding="Cp437"><zipfileset refid="accent"/></zip>
    <zip destfile="${work}/ascii.zip" encoding="US-ASCII"><zipfileset refid="accent"/></zip>
    <zip destfile="${work}/flag.zip" encoding="US-ASCII" fallbacktoUTF8="true"><zipfileset refid="accent"/></zip>
    <zip destfile="${work}/field.zip" encoding="US-ASCII" createUnicodeExtraFields="not-encodeable"><zipfileset refid="accent"/></zip>
    <unzip src="${work}/437.zip" dest="${out}/437" encoding="Cp437"><globmapper from="é" to="ok"/></unzip>
    <unzip src="${work}/ascii.zip" dest="${out}/ascii"/>
    <unzip src="${work}/flag.zip" dest="${out}/flag" encoding="Cp437"><globmapper from="é" to="ok"/></unzip>
    <unzip src="${work}/field.zip" dest="${out}/field"><globmapper from="é" to="ok"/></unzip>
    <unzip src="${work}/field.zip" dest="${out}/unscanned" scanForUnicodeExtraFields="false"/>
    <assertTree files="437/ok ascii/%U00E9 field/ok flag/ok unscanned/%U00E9"/>
  </target>

  <target name="testZip64Always">
    <zip destfile="${zip}" basedir="${in}" zip64mode="always"/>
    <assertEntries files="a.txt sub/b.txt"/>
    <assertText file="${out}/a.txt" is="alpha"/>
  </target>

  <target name="testMistakes">
    <au:expectfailure expectedMessage="file">
      <zip basedir="${in}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="basedir">
      <zip destfile="${zip}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="${in}">
      <zip destfile="${in}" basedir="${in}"/>
    </au:expectfailure>
    <zip destfile="${zip}" basedir="${in}"/>
    <au:expectfailure expectedMessage="itself">
      <zip destfile="${zip}" basedir="${work}"/>
    </au:expectfailure>
  </target>

  <target name="testCopiedEntriesKeepTheirExtraFields">
    <!-- A stored, empty entry "a" with a field 0x5858 that holds "MARK". -->
    <echo file="${work}/bytes">PK\u0003\u0004\u000a~~~~~~~!~~~~~~~~~~~~~\u0001~\u0008~aXX\u0004~MARK</echo>
    <echo file="${work}/bytes" append="true">PK\u0001\u0002\u000a~\u000a~~~~~~~!~~~~~~~~~~~~~\u0001~\u0008~~~~~~~~~~~~~~~aXX\u0004~MARK</echo>
    <echo file="${work}/bytes" append="true">PK\u0005\u0006~~~~\u0001~\u0001~7~~~'~~~~~</echo>
    <copy file="${work}/bytes" tofile="${jar}">
      <filterchain>
        <replacestring from="~" to="\u0000"/>
        <native2asciifilter reverse="true"/>
      </filterchain>
    </copy>
    <zip destfile="${zip}"><zipfileset src="${jar}" prefix="below"/></zip>
    <assertEntries files="below/a"/>
    <au:assertTrue><resourcecontains resource="${zip}" substring="MARK"/></au:assertTrue>
  </target>

  <!-- Nothing is read-only for root. -->
  <target name="testReadOnlyArchiveIsRefused" xmlns:if="ant:if">
    <echo file="${zip}">kept</echo>
    <chmod file="${zip}" perm="444"/>
    <condition property="refused">
      <not><isfileselected file="${zip}"><writable/></isfileselected></not>
    </condition>
    <au:expectfailure if:set="refused" expectedMessage="read-only">
      <zip destfile="${zip}" basedir="${in}"/>
    </au:expectfailure>
    <assertText file="${zip}" is="kept"/>
  </target>

  <target name="testGroupLeavesOutTheDefaultExcludes">
    <touch file="${in}/.gitignore"/>
    <zip destfile="${jar}" basedir="${in}" defaultexcludes="no"/>
    <zip destfile="${zip}"><zipgroupfileset file="${jar}"/></zip>
    <assertEntries files="a.txt sub/b.txt"/>
  </target>

  <target name="testBackslashesAreSeparatorsInANameWithoutSlashes">
    <zip destfile="${zip}">
      <zipfileset file="${in}/a.txt" fullpath="META-INF\beans.xml"/>
      <zipfileset dir="${in}/sub" prefix="p\"/>
      <mappedresources><file file="${in}/a.txt"/><mergemapper to="x\y\z"/></mappedresources>
    </zip>
    <assertNames are="META-INF/beans.xml p/b.txt x/y/z"/>
  </target>

  <target name="testUpdateTakesNamesInAnotherEncoding">
    <zip destfile="${zip}" encoding="Cp437"><zipfileset file="${in}/a.txt" fullpath="café"/></zip>
    <zip destfile="${zip}" basedir="${in}/sub" update="true" encoding="UTF-8"/>
    <assertNames are="b.txt caf&#xFFFD;"/>
  </target>

  <target name="testUpdateKeepsTheFirstOfTwoOldEntries">
    <change file="sub/a.txt" text="second"/>
    <zip destfile="${zip}"><file file="${in}/a.txt"/><file file="${in}/sub/a.txt"/></zip>
    <zip destfile="${zip}" update="true"><file file="${in}/sub/b.txt"/></zip>
    <assertEntries files="a.txt b.txt"/>
    <assertText file="${out}/a.txt" is="alpha"/>
  </target>

  <target name="testSecondTaskWithFewerFilesLeavesTheFirstOnesArchive">
    <zip destfile="${zip}" basedir="${in}"/>
    <zip destfile="${zip}" basedir="${in}" includes="a.txt"/>
    <assertEntries files="a.txt sub/b.txt"/>
  </target>
</project>
