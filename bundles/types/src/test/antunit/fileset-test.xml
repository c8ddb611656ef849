<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="common.xml"/>

  <target name="testPatterns">
    <lists expected="a.txt,sub/c.txt">
      <fileset dir="${d}" includes="**/*.txt"/>
    </lists>
    <lists expected="sub/c.txt">
      <fileset dir="${d}" includes="sub\" excludes="**/deep/"/>
    </lists>
    <lists expected="a.txt">
      <fileset dir="${d}" includes="A.TXT" casesensitive="false"/>
    </lists>
    <lists expected="sub/c.txt">
      <fileset file="${d}/sub/c.txt"/>
    </lists>
    <lists expected=".,sub,sub/deep">
      <dirset dir="${d}"/>
    </lists>
  </target>

  <target name="testAnIncludeThatIsSwitchedOffIncludesNothing">
    <lists expected="">
      <fileset dir="${d}">
        <include name="*.txt" if="unset"/>
      </fileset>
    </lists>
    <lists expected="a.txt,b.java">
      <fileset dir="${d}" excludes="sub/">
        <patternset>
          <include name="*.txt" if="unset"/>
        </patternset>
      </fileset>
    </lists>
  </target>

  <target name="testPatternFilesExpandProperties">
    <property name="kind" value="java"/>
    <echo file="${o}/in" message="**/*.$${kind}&#13;&#10;&#10;a.txt"/>
    <lists expected="a.txt,b.java,sub/deep/d.java">
      <fileset dir="${d}" includesfile="${o}/in"/>
    </lists>
    <refuses message="${o}/none">
      <fileset dir="${d}" excludesfile="${o}/none"/>
    </refuses>
  </target>

  <target name="testDefaultExcludes">
    <touch file="${d}/.git/config" mkdirs="true"/>
    <lists expected="">
      <fileset dir="${d}" includes=".git/"/>
    </lists>
    <lists expected=".git/config">
      <fileset dir="${d}" includes=".git/" defaultexcludes="false"/>
    </lists>
  </target>

  <target name="testAReferenceScansAnewForEachTask">
    <fileset id="set" dir="${d}" includes="*.txt"/>
    <path id="path">
      <fileset refid="set"/>
    </path>
    <lists expected="a.txt">
      <path refid="path"/>
    </lists>
    <touch file="${d}/new.txt"/>
    <lists expected="a.txt,new.txt">
      <path refid="path"/>
    </lists>
    <au:assertEquals expected="a.txt;new.txt" actual="${toString:set}"/>
  </target>

  <target name="testMistakes">
    <refuses message="${d}/none does not exist.">
      <fileset dir="${d}/none"/>
    </refuses>
    <lists expected="">
      <fileset dir="${d}/none" erroronmissingdir="false"/>
    </lists>
    <refuses message=" directory">
      <fileset dir="${d}/a.txt"/>
    </refuses>
    <refuses message="fileset">
      <fileset/>
    </refuses>
    <refuses message="only specify one of the dir and file">
      <fileset dir="${o}" file="${d}/a.txt"/>
    </refuses>
    <dirset id="folders" dir="${d}"/>
    <refuses message="folders">
      <fileset refid="folders"/>
    </refuses>
    <refuses message="attribute">
      <dirset refid="folders" includes="x"/>
    </refuses>
    <refuses message="nested elements">
      <dirset refid="folders">
        <include name="x"/>
      </dirset>
    </refuses>
    <refuses message="none">
      <path refid="none"/>
    </refuses>
  </target>

  <target name="testCircularReferences">
    <path id="one">
      <path refid="two"/>
    </path>
    <path id="two">
      <union>
        <path refid="one"/>
      </union>
    </path>
    <refuses message="circular reference">
      <path refid="one"/>
    </refuses>
    <selector id="self">
      <not>
        <selector refid="self"/>
      </not>
    </selector>
    <refuses message="circular reference">
      <fileset dir="${d}">
        <selector refid="self"/>
      </fileset>
    </refuses>
  </target>

  <target name="testPathsHoldEachFileOnce">
    <lists expected="b.java,x,sub,a.txt">
      <path path="${d}/b.java;${d}/sub/../x:${d}\sub">
        <fileset dir="${d}" includes="*"/>
        <filelist dir="${d}" files="x, sub"/>
      </path>
    </lists>
    <refuses message="path">
      <path>
        <string value="x"/>
      </path>
    </refuses>
  </target>

  <target name="testFilesTakesAbsolutePatterns">
    <lists expected="sub/c.txt,sub/deep/d.java,sub">
      <files includes="${d}/sub/**,a.txt" excludes="**/deep"/>
    </lists>
    <lists expected="sub,sub/deep">
      <files includes="${d}/sub/">
        <type type="dir"/>
      </files>
    </lists>
  </target>

  <target name="testSeveralRoots">
    <lists expected="a.txt,sub/c.txt">
      <multirootfileset basedirs="${d}" includes="*.txt">
        <basedir file="${d}/sub"/>
      </multirootfileset>
    </lists>
    <lists expected="sub,sub/deep">
      <multirootfileset basedirs="${d},${d}/sub" includes="*" type="dir"/>
    </lists>
  </target>

  <target name="testOnlyAPlainSetTakesOptionsBesideItsReference">
    <fileset id="plain" dir="${d}" includes="a.txt"/>
    <zipfileset id="placed" prefix="in" refid="plain"/>
    <zip destfile="${o}/x.zip">
      <zipfileset refid="placed"/>
    </zip>
    <lists expected="${o}/x.zip:in/a.txt">
      <zipfileset src="${o}/x.zip"/>
    </lists>
    <refuses message="attribute">
      <zipfileset prefix="again" refid="placed"/>
    </refuses>
  </target>
</project>
