<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>

  <target name="testPatternsAndMapper">
    <zip destfile="${zip}" basedir="${in}"/>
    <unzip src="${zip}" dest="${out}/1"><patternset includes="sub/"/></unzip>
    <au:assertLogContains text="Expanding: ${zip} into ${out}/1"/>
    <unjar src="${zip}" dest="${out}/2"><patternset excludes="sub/**"/></unjar>
    <unwar src="${zip}" dest="${out}/3"><patternset includes="**/*.txt"/><mapper type="flatten"/></unwar>
    <unzip src="${zip}" dest="${out}/4"><globmapper from="a.*" to="z.*"/></unzip>
    <unzip src="${zip}" dest="${out}/5"><patternset includes="*.txt"/><patternset includes="sub/*" excludes="a*"/></unzip>
    <assertTree files="1/sub/b.txt 2/a.txt 3/a.txt 3/b.txt 4/sub/b.txt 4/z.txt 5/sub/b.txt"/>
  </target>

  <target name="testSeveralArchives">
    <zip destfile="${zip}" basedir="${in}/sub"/>
    <zip destfile="${jar}" basedir="${in}" includes="a.txt"/>
    <unzip dest="${out}"><fileset dir="${work}" includes="test.*"/></unzip>
    <assertTree files="a.txt b.txt"/>
  </target>

  <target name="testManyEntries">
    <zip destfile="${zip}"><zipfileset src="${java.home}/lib/jrt-fs.jar" includes="**/*.class"/></zip>
    <unzip src="${zip}" dest="${out}"/>
    <copy todir="${work}/copied"><zipfileset src="${java.home}/lib/jrt-fs.jar" includes="**/*.class"/></copy>
    <checksum totalproperty="unpacked" todir="${work}/sums1"><fileset dir="${out}"/></checksum>
    <checksum totalproperty="copied" todir="${work}/sums2"><fileset dir="${work}/copied"/></checksum>
    <au:assertTrue><resourcecount when="greater" count="32"><fileset dir="${out}"/></resourcecount></au:assertTrue>
    <au:assertPropertyEquals name="unpacked" value="${copied}"/>
  </target>

  <target name="testOverwrite">
    <zip destfile="${zip}" basedir="${in}"/>
    <change file="a.txt" text="newer"/>
    <change file="sub/b.txt" text="older" time="1400000000000"/>
    <unzip src="${zip}" dest="${in}" overwrite="false"/>
    <assertText file="${in}/a.txt" is="newer"/>
    <assertText file="${in}/sub/b.txt" is="beta"/>
    <unzip src="${zip}" dest="${in}"/>
    <assertText file="${in}/a.txt" is="alpha"/>
  </target>

  <target name="testDotDotStaysInsideUnlessAllowed">
    <tar destfile="${tar}"><tarfileset file="${in}/a.txt" fullpath="../out-side"/></tar>
    <zip destfile="${zip}" filesonly="true"><zipfileset file="${in}/a.txt" fullpath="x/../../out-side"/></zip>
    <untar src="${tar}" dest="${out}"/>
    <unzip src="${zip}" dest="${out}"/>
    <unzip src="${zip}" dest="${out}" stripAbsolutePathSpec="false"/>
    <au:assertLogContains level="verbose" text="is outside of"/>
    <au:assertFileDoesntExist file="${work}/out-side"/>
    <untar src="${tar}" dest="${out}" allowFilesToEscapeDest="true"/>
    <au:assertFileExists file="${work}/out-side"/>
  </target>

  <target name="testAbsoluteNameStaysInsideUnlessAllowed">
    <zip destfile="${zip}" filesonly="true"><zipfileset file="${in}/a.txt" fullpath="${work}/absolute"/></zip>
    <unzip src="${zip}" dest="${out}"/>
    <au:assertFileExists file="${out}${work}/absolute"/>
    <au:assertLogContains level="verbose" text="stripped absolute path spec from ${work}/absolute"/>
    <unzip src="${zip}" dest="${out}" stripAbsolutePathSpec="false" allowFilesToEscapeDest="false"/>
    <au:assertFileDoesntExist file="${work}/absolute"/>
    <unzip src="${zip}" dest="${out}" stripAbsolutePathSpec="false"/>
    <au:assertFileExists file="${work}/absolute"/>
  </target>

  <target name="testEmptyArchive">
    <zip destfile="${zip}" basedir="${in}/empty" whenempty="create"/>
    <unzip src="${zip}" dest="${out}"/>
    <au:expectfailure expectedMessage="is empty">
      <unzip src="${zip}" dest="${out}" failOnEmptyArchive="true"/>
    </au:expectfailure>
  </target>

  <target name="testMistakes">
    <zip destfile="${zip}" basedir="${in}"/>
    <au:expectfailure expectedMessage="src">
      <unzip dest="${out}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="est">
      <unzip src="${zip}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="must be a directory">
      <unzip src="${zip}" dest="${in}/a.txt"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="${jar}">
      <unzip src="${jar}" dest="${out}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="archive is not a ZIP archive">
      <unzip src="${in}/a.txt" dest="${out}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="filesystem">
      <unzip dest="${out}"><string value="x"/></unzip>
    </au:expectfailure>
  </target>

  <target name="testGzipAndBzip2">
    <gzip src="${in}/a.txt" destfile="${work}/g.gz"/>
    <bzip2 destfile="${work}/b.bz2"><file file="${in}/sub/b.txt"/></bzip2>
    <assertUntouched file="${work}/g.gz"><gzip src="${in}/a.txt" destfile="${work}/g.gz"/></assertUntouched>
    <mkdir dir="${out}"/>
    <gunzip src="${work}/g.gz" dest="${out}"/>
    <bunzip2 src="${work}/b.bz2" dest="${out}/named"/>
    <assertText file="${out}/g" is="alpha"/>
    <assertText file="${out}/named" is="beta"/>
    <touch file="${work}/g.gz" millis="${past}"/>
    <assertUntouched file="${out}/g"><gunzip src="${work}/g.gz" dest="${out}"/></assertUntouched>
  </target>

  <target name="testPackMistakes">
    <gzip src="${in}/none" destfile="${zip}"/>
    <au:assertLogContains text="Nothing to do: ${in}/none doesn't exist."/>
    <au:expectfailure expectedMessage="gzip cannot handle multiple resources at once. (2 resources were selected.)">
      <gzip destfile="${zip}"><fileset dir="${in}"/></gzip>
    </au:expectfailure>
    <au:expectfailure expectedMessage="source">
      <gzip src="${in}" destfile="${zip}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="Not in GZIP format">
      <gunzip src="${in}/a.txt" dest="${work}/x"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="bz2">
      <bunzip2 src="${in}/a.txt" dest="${work}/y"/>
    </au:expectfailure>
  </target>

  <target name="testFolderEntryPassesOverAFileButAFileEntryFails">
    <zip destfile="${zip}"><zipfileset file="${in}/a.txt" fullpath="empty"/></zip>
    <zip destfile="${jar}" basedir="${in}"/>
    <unzip dest="${out}"><file file="${zip}"/><file file="${jar}"/></unzip>
    <assertTree files="a.txt empty sub/b.txt"/>
    <au:expectfailure expectedMessage="${in}/empty">
      <unzip src="${zip}" dest="${in}"/>
    </au:expectfailure>
  </target>

  <target name="testWithoutOverwriteTheFirstOfTwoEntriesStays">
    <change file="sub/a.txt" text="second" time="${past}"/>
    <zip destfile="${zip}"><file file="${in}/a.txt"/><file file="${in}/sub/a.txt"/></zip>
    <unzip src="${zip}" dest="${out}" overwrite="false"/>
    <assertText file="${out}/a.txt" is="alpha"/>
  </target>
</project>
