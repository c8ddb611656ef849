<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>
  <property name="fifty" value="01234567890123456789012345678901234567890123456789"/>

  <target name="testRoundTrip">
    <tar destfile="${tar}" basedir="${in}"/>
    <au:assertLogContains text="Building tar: ${tar}"/>
    <untar src="${tar}" dest="${out}"/>
    <assertTree files="a.txt sub/b.txt"/>
    <assertText file="${out}/sub/b.txt" is="beta"/>
    <assertTime file="${out}/a.txt" is="${past}"/>
    <au:assertFileExists file="${out}/empty"/>
  </target>

  <target name="testCompression">
    <tar destfile="${tar}.gz" basedir="${in}" includes="a.txt" compression="gzip"/>
    <tar destfile="${tar}.bz2" basedir="${in}" includes="a.txt" compression="bzip2"/>
    <untar src="${tar}.gz" dest="${out}/gz" compression="gzip"/>
    <untar dest="${out}/bz" compression="bzip2"><file file="${tar}.bz2"/></untar>
    <gunzip src="${tar}.gz"/>
    <untar src="${tar}" dest="${out}/plain"/>
    <assertTree files="bz/a.txt gz/a.txt plain/a.txt"/>
  </target>

  <target name="testCollections">
    <zip destfile="${zip}" basedir="${in}"/>
    <tar destfile="${tar}">
      <tarfileset dir="${in}/sub" prefix="/p" username="someone" group="theirs"/>
      <tarfileset file="${in}/a.txt" fullpath="f/g"/>
      <zipfileset src="${zip}" includes="a.txt" prefix="z"/>
      <mappedresources><string value="text"/><mergemapper to="s"/></mappedresources>
    </tar>
    <au:assertResourceContains resource="${tar}" value="someone"/>
    <au:assertResourceContains resource="${tar}" value="theirs"/>
    <untar src="${tar}" dest="${out}"/>
    <assertTree files="f/g p/b.txt s z/a.txt"/>
    <assertText file="${out}/s" is="text"/>
  </target>

  <target name="testModesSurviveAZip">
    <zip destfile="${zip}"><zipfileset file="${in}/a.txt" filemode="751"/></zip>
    <zip destfile="${zip}" update="true" basedir="${in}/sub"/>
    <tar destfile="${tar}"><zipfileset src="${zip}"/></tar>
    <au:assertResourceContains resource="${tar}" value="751 "/>
  </target>

  <target name="testOnlyANewerFileRebuilds">
    <tar destfile="${tar}" basedir="${in}" includes="**/*.txt"/>
    <assertUntouched file="${tar}"><tar destfile="${tar}" basedir="${in}" includes="**/*.txt"/></assertUntouched>
    <change file="a.txt" text="new" time="1700000000000"/>
    <tar destfile="${tar}" basedir="${in}" includes="**/*.txt"/>
    <untar src="${tar}" dest="${out}"/>
    <assertText file="${out}/a.txt" is="new"/>
  </target>

  <target name="testLongNames">
    <tarfileset id="long" file="${in}/a.txt" fullpath="${fifty}/${fifty}"/>
    <tar destfile="${work}/warn.tar"><tarfileset refid="long"/></tar>
    <au:assertLogContains text="longer than 100"/>
    <tar destfile="${work}/posix.tar" longfile="posix"><tarfileset refid="long"/></tar>
    <tar destfile="${work}/omit.tar" longfile="omit"><tarfileset refid="long"/></tar>
    <tar destfile="${work}/cut.tar" longfile="truncate"><tarfileset refid="long"/></tar>
    <untar src="${work}/warn.tar" dest="${out}/w"/>
    <untar src="${work}/posix.tar" dest="${out}/p"/>
    <untar src="${work}/omit.tar" dest="${out}/o"/>
    <untar src="${work}/cut.tar" dest="${out}/c"/>
    <assertTree files="c/${fifty}/0123456789012345678901234567890123456789012345678 p/${fifty}/${fifty} w/${fifty}/${fifty}"/>
    <au:expectfailure expectedMessage="longer than 100">
      <tar destfile="${tar}" longfile="fail"><tarfileset refid="long"/></tar>
    </au:expectfailure>
  </target>

  <target name="testMistakes">
    <au:expectfailure expectedMessage="file">
      <tar basedir="${in}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="basedir">
      <tar destfile="${tar}" basedir="${in}/none"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="basedir">
      <tar destfile="${tar}"/>
    </au:expectfailure>
    <tar destfile="${tar}" basedir="${in}"/>
    <au:expectfailure expectedMessage="itself">
      <tar destfile="${tar}" basedir="${work}"/>
    </au:expectfailure>
  </target>

  <target name="testAnotherArchiveGivesOnlyItsFiles">
    <zip destfile="${zip}" basedir="${in}"/>
    <tar destfile="${tar}"><zipfileset src="${zip}"/></tar>
    <untar src="${tar}" dest="${out}"/>
    <assertTree files="a.txt sub/b.txt"/>
    <au:assertFileDoesntExist file="${out}/empty"/>
  </target>

  <target name="testFilesOutsideAFileSetGoByTheirLastNames">
    <tar destfile="${tar}"><union><fileset dir="${in}"/></union></tar>
    <untar src="${tar}" dest="${out}"/>
    <assertTree files="a.txt b.txt"/>
  </target>

  <target name="testSmallCompressedArchiveIsNotTakenForAnEmptyOne">
    <tar destfile="${tar}" basedir="${in}" compression="gzip"/>
    <au:expectfailure expectedMessage="header">
      <untar src="${tar}" dest="${out}"/>
    </au:expectfailure>
  </target>

  <target name="testMissingFilesAndDanglingLinksAreLeftOut">
    <symlink link="${in}/gone" resource="nowhere"/>
    <tar destfile="${tar}" basedir="${in}"><filelist dir="${in}" files="optional.txt"/></tar>
    <untar src="${tar}" dest="${out}"/>
    <assertTree files="a.txt sub/b.txt"/>
  </target>

  <target name="testEmptySelectionWritesNoArchive">
    <tar destfile="${tar}" basedir="${in}" includes="none"/>
    <au:assertFileDoesntExist file="${tar}"/>
  </target>

  <target name="testSecondTaskWithOlderFilesLeavesTheFirstOnesArchive">
    <tar destfile="${tar}" basedir="${in}" includes="a.txt"/>
    <tar destfile="${tar}" basedir="${in}" includes="sub/b.txt"/>
    <untar src="${tar}" dest="${out}"/>
    <assertTree files="a.txt"/>
  </target>

  <target name="testMappedEntryLosesItsMode">
    <zip destfile="${zip}"><zipfileset file="${in}/a.txt" filemode="751"/></zip>
    <tar destfile="${tar}"><mappedresources><zipfileset src="${zip}"/><identitymapper/></mappedresources></tar>
    <au:assertResourceContains resource="${tar}" value="644 "/>
  </target>

  <target name="testOwnerBesideAReference">
    <fileset id="plain" dir="${in}"/>
    <tar destfile="${tar}"><tarfileset refid="plain" username="somebody"/></tar>
    <au:assertResourceContains resource="${tar}" value="somebody"/>
  </target>

  <target name="testGzipLeavesItsOwnSource">
    <gzip src="${in}/a.txt" destfile="${in}/a.txt"/>
    <assertText file="${in}/a.txt" is="alpha"/>
  </target>
</project>
