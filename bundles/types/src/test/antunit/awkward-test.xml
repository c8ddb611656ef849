<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit" xmlns:rsel="antlib:org.apache.tools.ant.types.resources.selectors">
  <import file="common.xml"/>

  <target name="testAFolderThatIsALinkIsEmptyUnlessFollowed">
    <symlink link="${d}/link" resource="sub"/>
    <lists expected=""><fileset dir="${d}/link" followsymlinks="false"/></lists>
    <lists expected=""><dirset dir="${d}/link" followsymlinks="false"/></lists>
  </target>

  <target name="testADanglingLinkShowsOnlyInAListing">
    <symlink link="${d}/gone" resource="nowhere"/>
    <lists expected="gone"><fileset dir="${d}" includes="g*"/></lists>
    <lists expected=""><fileset file="${d}/gone"/></lists>
  </target>

  <target name="testEachLinkOfALoopHasItsOwnCount">
    <echo file="${o}/f" message="f"/>
    <symlink link="${o}/a" resource="."/>
    <symlink link="${o}/b" resource="."/>
    <au:assertTrue><resourcecount count="19"><fileset dir="${o}" maxlevelsofsymlinks="2"/></resourcecount></au:assertTrue>
    <delete link="${o}/a"/>
    <delete link="${o}/b"/>
  </target>

  <target name="testADoubledSlashCountsOnlyBesideAWildcard">
    <lists expected=""><fileset dir="${d}" includes="sub//c.txt"/></lists>
    <lists expected="sub/c.txt"><fileset dir="${d}" includes="sub//*.txt" excludes="sub//c.txt"/></lists>
  </target>

  <target name="testWithoutLetterCaseAFixedFolderIsOneFolder">
    <echo file="${d}/SUB/e.txt" message="e"/>
    <lists expected="sub/c.txt"><fileset dir="${d}" includes="sub/*.TXT" casesensitive="false"/></lists>
    <lists expected="SUB/e.txt,sub/c.txt"><fileset dir="${d}" includes="s*/*.TXT" casesensitive="false"/></lists>
  </target>

  <target name="testTheSizeOfATextIsItsNumberOfCharacters">
    <property name="text" value="caf&#233;"/>
    <length property="size"><string value="&#26085;&#26412;"/><propertyresource name="text"/></length>
    <au:assertEquals expected="6" actual="${size}"/>
  </target>

  <target name="testAMapperThatLacksAnAttributeDoesNotFail">
    <copy todir="${o}"><fileset file="${d}/a.txt"/><regexpmapper from="a"/></copy>
    <copy todir="${o}"><fileset file="${d}/a.txt"/><mergemapper/></copy>
    <au:assertFileDoesntExist file="${o}"/>
    <copy todir="${o}"><fileset file="${d}/a.txt"/><globmapper from="*"/></copy>
    <au:assertFileExists file="${o}/null"/>
  </target>

  <target name="testAResourceWithoutANameStillCounts">
    <mappedresources id="mapped"><fileset dir="${d}" includes="*"/><globmapper from="*.txt" to="*.bak"/></mappedresources>
    <lists expected="a.bak"><resources refid="mapped"/></lists>
    <resourcecount property="count" refid="mapped"/>
    <length property="size"><resources refid="mapped"/></length>
    <concat destfile="${o}/all"><resources refid="mapped"/></concat>
    <au:assertEquals expected="2 13" actual="${count} ${size}"/>
    <reads expected="Alpha onebeta"><file file="${o}/all"/></reads>
  </target>

  <target name="testTheFirstEntryOfANameCounts">
    <zip destfile="${o}/twice.zip">
      <zipfileset file="${d}/a.txt" fullpath="x"/>
      <zipfileset file="${d}/b.java" fullpath="x"/>
    </zip>
    <reads expected="Alpha one"><zipfileset src="${o}/twice.zip"/></reads>
    <reads expected="Alpha one"><zipentry zipfile="${o}/twice.zip" name="x"/></reads>
  </target>

  <target name="testInstanceOfKnowsAntsClasses">
    <zip destfile="${o}/a.zip" basedir="${d}" includes="a.txt"/>
    <resources id="all">
      <file file="${d}/a.txt"/>
      <string value="text"/>
      <zipfileset src="${o}/a.zip"/>
      <gzipresource><file file="${d}/b.gz"/></gzipresource>
    </resources>
    <macrodef name="counts">
      <attribute name="class"/>
      <attribute name="count"/>
      <sequential>
        <au:assertTrue message="@{class}">
          <resourcecount count="@{count}">
            <restrict><resources refid="all"/><rsel:instanceof class="org.apache.tools.ant.types.@{class}"/></restrict>
          </resourcecount>
        </au:assertTrue>
      </sequential>
    </macrodef>
    <counts class="resources.FileProvider" count="1"/>
    <counts class="resources.ArchiveResource" count="1"/>
    <counts class="resources.CompressedResource" count="1"/>
    <counts class="resources.URLProvider" count="0"/>
    <counts class="ResourceCollection" count="4"/>
  </target>

  <target name="testAFileIsNoFixedFolder">
    <lists expected=""><fileset dir="${d}" includes="a.txt/**"/></lists>
    <lists expected="a.txt"><fileset dir="${d}" includes="a*/**"/></lists>
  </target>
</project>
