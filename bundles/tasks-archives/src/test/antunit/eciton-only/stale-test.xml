<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../base.xml"/>

  <macrodef name="pack">
    <attribute name="excludes" default="none"/>
    <attribute name="mode" default="644"/>
    <sequential>
      <zip destfile="${zip}"><zipfileset dir="${in}" excludes="@{excludes}" filemode="@{mode}"/></zip>
      <jar destfile="${jar}"><zipfileset dir="${in}" excludes="@{excludes}" filemode="@{mode}"/></jar>
      <tar destfile="${tar}"><tarfileset dir="${in}" excludes="@{excludes}" filemode="@{mode}"/></tar>
      <delete dir="${out}"/>
    </sequential>
  </macrodef>

  <macrodef name="assertAll">
    <attribute name="files"/>
    <attribute name="a" default="alpha"/>
    <sequential>
      <unzip src="${zip}" dest="${out}/zip"/>
      <unzip src="${jar}" dest="${out}/jar"><patternset excludes="META-INF/"/></unzip>
      <untar src="${tar}" dest="${out}/tar"/>
      <assertTree dir="${out}/zip" files="@{files}"/>
      <assertTree dir="${out}/jar" files="@{files}"/>
      <assertTree dir="${out}/tar" files="@{files}"/>
      <assertText file="${out}/zip/a.txt" is="@{a}"/>
      <assertText file="${out}/jar/a.txt" is="@{a}"/>
      <assertText file="${out}/tar/a.txt" is="@{a}"/>
    </sequential>
  </macrodef>

  <target name="testRemovedInput">
    <pack/>
    <delete file="${in}/sub/b.txt"/>
    <pack/>
    <assertAll files="a.txt"/>
  </target>

  <target name="testExcludedInput">
    <pack/>
    <pack excludes="sub/"/>
    <assertAll files="a.txt"/>
  </target>

  <target name="testEditThatKeepsSizeAndTime">
    <pack/>
    <change file="a.txt" text="ALPHA" time="${past}"/>
    <pack/>
    <assertAll files="a.txt sub/b.txt" a="ALPHA"/>
  </target>

  <target name="testEditThatKeepsTheChecksumToo">
    <change file="c.txt" text="plumless" time="${past}"/>
    <pack/>
    <change file="c.txt" text="buckeroo" time="${past}"/>
    <pack/>
    <assertAll files="a.txt c.txt sub/b.txt"/>
    <assertText file="${out}/jar/c.txt" is="buckeroo"/>
  </target>

  <target name="testOtherMode">
    <pack/>
    <pack mode="751"/>
    <au:assertResourceContains resource="${tar}" value="751 "/>
    <tar destfile="${work}/modes.tar"><zipfileset src="${zip}"/></tar>
    <au:assertResourceContains resource="${work}/modes.tar" value="751 "/>
  </target>

  <target name="testChangedEntryOfAnotherArchive">
    <zip destfile="${zip}" basedir="${in}"/>
    <jar destfile="${jar}"><zipgroupfileset file="${zip}"/></jar>
    <change file="a.txt" text="ALPHA" time="${past}"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <jar destfile="${jar}"><zipgroupfileset file="${zip}"/></jar>
    <unzip src="${jar}" dest="${out}"/>
    <assertText file="${out}/a.txt" is="ALPHA"/>
  </target>

  <target name="testGzipOfAFileThatWasPutBack">
    <gzip src="${in}/a.txt" destfile="${work}/a.gz"/>
    <change file="a.txt" text="older" time="1400000000000"/>
    <gzip src="${in}/a.txt" destfile="${work}/a.gz"/>
    <gunzip src="${work}/a.gz"/>
    <assertText file="${work}/a" is="older"/>
  </target>

  <target name="testUpdateReplacesItsOwnEntryWithAnOlderFileAndRemovesNone">
    <zip destfile="${zip}" basedir="${in}" update="true"/>
    <change file="a.txt" text="older" time="1400000000000"/>
    <delete file="${in}/sub/b.txt"/>
    <zip destfile="${zip}" basedir="${in}" update="true"/>
    <assertEntries files="a.txt sub/b.txt"/>
    <assertText file="${out}/a.txt" is="older"/>
  </target>
</project>
