<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testMkdir">
    <mkdir dir="${w}/x/y"/>
    <mkdir dir="${w}/x/y"/>
    <tree dir="x" is="y"/>
    <au:expectfailure expectedMessage="${w}/src/a">
      <mkdir dir="${w}/src/a"/>
    </au:expectfailure>
  </target>

  <target name="testTouchCreates">
    <au:expectfailure expectedMessage="${w}/">
      <touch file="${w}/x/y"/>
    </au:expectfailure>
    <touch file="${w}/x/y" mkdirs="true"/>
    <holds file="x/y" text=""/>
  </target>

  <target name="testTouchTimes">
    <touch datetime="2001-09-09 01:46:40 +0000" pattern="yyyy-MM-dd HH:mm:ss Z"><fileset dir="${w}/src"/></touch>
    <dated file="src/d/b" millis="1000000000000"/>
    <dated file="src/d" millis="1000000000000"/>
    <touch file="${w}/src/a" datetime="06/28/2000 2:02:17 pm"/>
    <dated file="src/a" millis="1000000000000" mode="before"/>
    <au:expectfailure expectedMessage="date">
      <touch file="${w}/src/a" datetime="soon"/>
    </au:expectfailure>
  </target>

  <target name="testTouchMapperTakesTheSourcesTime">
    <touch><fileset file="${w}/src/a"/><globmapper from="*" to="${w}/*.stamp"/></touch>
    <dated file="a.stamp"/>
  </target>

  <target name="testTruncate">
    <truncate file="${w}/src/a" adjust="-2"/>
    <holds file="src/a" text="src"/>
    <truncate file="${w}/big" length="2K"/>
    <au:assertTrue><length file="${w}/big" length="2048"/></au:assertTrue>
  </target>

  <target name="testTempFile">
    <tempfile property="named" destdir="${w}/src" prefix="p" suffix=".s"/>
    <tempfile property="made" destdir="${w}/src" createfile="true"/>
    <au:assertMatches string="${named}" pattern="src/p\d+\.s$$"/>
    <au:assertFileDoesntExist file="${named}"/>
    <au:assertFileExists file="${made}"/>
  </target>

  <target name="testChmod">
    <chmod dir="${w}/src" includes="**" perm="640"/>
    <chmod file="${w}/src/a" perm="ug+x,o=u,o-w"/>
    <chmod dir="${w}/src/d" perm="700"/>
    <chmod perm="g=rX"><dirset dir="${w}/src" includes="d"/><filelist dir="${w}/src" files="d/b"/></chmod>
    <permitted file="src/a" mode="755"/>
    <permitted file="src/d/b" mode="640"/>
    <permitted file="src/d" mode="750"/>
  </target>

  <target name="testSetPermissions">
    <setpermissions mode="600" permissions="GROUP_READ, OTHERS_EXECUTE"><fileset dir="${w}/src"/></setpermissions>
    <permitted file="src/d/b" mode="641"/>
  </target>

  <target name="testSymlinkOverwrite">
    <au:assertTrue><canCreateSymlink/></au:assertTrue>
    <symlink link="${w}/link" resource="src/a"/>
    <symlink link="${w}/link" resource="src/d/b"/>
    <holds file="link" text="src/a"/>
    <symlink link="${w}/link" resource="src/d/b" overwrite="true"/>
    <holds file="link" text="src/d/b"/>
  </target>

  <target name="testSymlinkRecordAndRecreate">
    <symlink link="${w}/src/link" resource="d/b"/>
    <symlink action="record" linkfilename="links"><fileset dir="${w}/src"/></symlink>
    <symlink action="delete" link="${w}/src/link"/>
    <tree dir="src" is="a d d/b empty links"/>
    <symlink action="recreate"><fileset dir="${w}/src" includes="links"/></symlink>
    <holds file="src/link" text="src/d/b"/>
  </target>

  <!-- Nothing is read-only for root. -->
  <target name="testTouchRefusesAReadOnlyFile" xmlns:if="ant:if">
    <chmod file="${w}/src/a" perm="444"/>
    <condition property="refused">
      <not><isfileselected file="${w}/src/a"><writable/></isfileselected></not>
    </condition>
    <au:expectfailure if:set="refused" expectedMessage="read-only">
      <touch file="${w}/src/a"/>
    </au:expectfailure>
    <dated file="src/a"/>
  </target>

  <target name="testChmodOfAFolderAloneLeavesNestedSets">
    <chmod file="${w}/src/a" perm="644"/>
    <chmod dir="${w}/src/d" perm="700"><fileset file="${w}/src/a"/></chmod>
    <permitted file="src/d" mode="700"/>
    <permitted file="src/a" mode="644"/>
  </target>

  <target name="testChmodWithDefaultExcludesTakesTheFolderForAFileSet">
    <chmod dir="${w}/src" perm="700" defaultexcludes="false"/>
    <permitted file="src/d/b" mode="700"/>
  </target>
</project>
