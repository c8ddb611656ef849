<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="../base.xml"/>

  <target name="testFailureKeepsTheOldArchive">
    <jar destfile="${jar}" basedir="${in}"/>
    <copy file="${jar}" tofile="${zip}"/>
    <change file="a.txt" text="new"/>
    <au:expectfailure expectedMessage="Two inputs are named a.txt">
      <jar destfile="${jar}" basedir="${in}" duplicate="fail"><fileset dir="${in}"/></jar>
    </au:expectfailure>
    <au:expectfailure expectedMessage="lacks Implementation-Title">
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
    <au:expectfailure expectedMessage="Cannot update ${zip}">
      <zip destfile="${zip}" basedir="${in}" update="true"/>
    </au:expectfailure>
    <assertText file="${zip}" is="junk"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <assertEntries files="a.txt sub/b.txt"/>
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
    <au:expectfailure expectedMessage="it ends too soon">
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

  <target name="testAntsTrapsGetAWarning">
    <jar destfile="${jar}" index="true" filesonly="true">
      <zipfileset dir="${in}" prefix="p\q"/>
      <manifest><attribute name="build.number" value="x&#10;Main-Class: other"/></manifest>
    </jar>
    <au:assertLogContains level="warning" text="has a line break with no space after it"/>
    <au:assertLogContains level="warning" text="Java may refuse the whole manifest"/>
    <au:assertLogContains level="warning" text="the entry p\q/a.txt keeps its backslash"/>
    <au:assertLogContains level="warning" text="the index lists no package"/>
    <zip destfile="${zip}" basedir="${in}"/>
    <zip destfile="${zip}" basedir="${in}" includes="a.txt"/>
    <au:assertLogContains level="warning" text="since no input is newer, although empty/ is no longer an input"/>
  </target>

  <target name="testUpdateLosesNoEntryBesideFilesetManifest">
    <jar destfile="${jar}" basedir="${in}"/>
    <jar destfile="${jar}" update="true" filesetmanifest="merge"><manifest><attribute name="A" value="1"/></manifest></jar>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF a.txt sub/b.txt"/>
  </target>
</project>
