<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../base.xml"/>

  <target name="testLineBreakInAValueStartsNoAttribute">
    <jar destfile="${jar}">
      <manifest>
        <attribute name="A" value="x&#13;&#10;Main-Class: evil&#10;&#10;Name: s&#9;tab"/>
        <section name="s&#10;Sealed: true"/>
      </manifest>
    </jar>
    <assertManifest is="Manifest-Version: 1.0|A: x Main-Class: evil  Name: s&#9;tab||Name: s Sealed: true||"/>
    <au:assertLogContains level="warning" text="cannot hold a line break"/>
  </target>

  <target name="testFailureKeepsTheOldArchive">
    <jar destfile="${jar}" basedir="${in}"/>
    <copy file="${jar}" tofile="${zip}"/>
    <change file="a.txt" text="new"/>
    <au:expectfailure expectedMessage="Duplicate file">
      <jar destfile="${jar}" basedir="${in}" duplicate="fail"><fileset dir="${in}"/></jar>
    </au:expectfailure>
    <au:expectfailure expectedMessage="No Implementation-Title set.">
      <jar destfile="${jar}" basedir="${in}" strict="fail"/>
    </au:expectfailure>
    <au:expectfailure>
      <jar destfile="${jar}" basedir="${in}"><gzipresource><file file="${in}/sub/b.txt"/></gzipresource></jar>
    </au:expectfailure>
    <au:assertFilesMatch expected="${zip}" actual="${jar}"/>
    <assertTree dir="${work}" files="in/a.txt in/sub/b.txt test.jar test.zip"/>
  </target>

  <target name="testDamagedArchiveIsRebuiltButNotUpdated">
    <echo file="${zip}">junk</echo>
    <au:expectfailure expectedMessage="Problem reading ${zip}">
      <zip destfile="${zip}" basedir="${in}" update="true"/>
    </au:expectfailure>
    <assertText file="${zip}" is="junk"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <assertEntries files="a.txt sub/b.txt"/>
  </target>

  <target name="testChangeWithinTheFormatsTwoSecondsIsNoticed">
    <zip destfile="${zip}" basedir="${in}"/>
    <touch file="${zip}" millis="${past}"/>
    <change file="a.txt" text="ALPHA" time="1500000000500"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <assertEntries files="a.txt sub/b.txt"/>
    <assertText file="${out}/a.txt" is="ALPHA"/>
  </target>

  <target name="testChangedServiceRebuilds">
    <jar destfile="${jar}"><service type="S" provider="One"/></jar>
    <assertUntouched file="${jar}"><jar destfile="${jar}"><service type="S" provider="One"/></jar></assertUntouched>
    <jar destfile="${jar}"><service type="S" provider="Two"/></jar>
    <unjar src="${jar}" dest="${out}"/>
    <assertText file="${out}/META-INF/services/S" is="Two"/>
  </target>

  <target name="testSymlinksInTheDestinationLeadNowhereOutside">
    <zip destfile="${zip}" basedir="${in}"><zipfileset file="${in}/a.txt" fullpath="dangling"/></zip>
    <mkdir dir="${out}"/>
    <echo file="${work}/victim/file">safe</echo>
    <symlink link="${out}/sub" resource="${work}/victim"/>
    <symlink link="${out}/a.txt" resource="${work}/victim/file"/>
    <symlink link="${out}/dangling" resource="${work}/victim/new"/>
    <unzip src="${zip}" dest="${out}"/>
    <assertTree dir="${work}/victim" files="file"/>
    <assertText file="${work}/victim/file" is="safe"/>
    <unzip src="${zip}" dest="${out}" allowFilesToEscapeDest="true"/>
    <assertTree dir="${work}/victim" files="b.txt file new"/>
  </target>

  <target name="testDestinationMayItselfBeASymlink">
    <zip destfile="${zip}" basedir="${in}"/>
    <mkdir dir="${out}"/>
    <symlink link="${work}/link" resource="${out}"/>
    <unzip src="${zip}" dest="${work}/link"/>
    <assertTree files="a.txt sub/b.txt"/>
  </target>

  <target name="testTruncatedInputKeepsTheOldFile">
    <gzip src="${in}/a.txt" destfile="${work}/b.txt.gz"/>
    <truncate file="${work}/b.txt.gz" adjust="-4"/>
    <au:expectfailure expectedMessage="Problem expanding gzip">
      <gunzip src="${work}/b.txt.gz" dest="${in}/sub"/>
    </au:expectfailure>
    <assertText file="${in}/sub/b.txt" is="beta"/>
  </target>

  <target name="testXz">
    <tar destfile="${tar}.xz" basedir="${in}" compression="xz"/>
    <unxz src="${tar}.xz"/>
    <xz src="${tar}" destfile="${work}/again.xz"/>
    <untar src="${work}/again.xz" dest="${out}" compression="xz"/>
    <assertTree files="a.txt sub/b.txt"/>
  </target>
</project>
