<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="support.xml"/>

  <target name="testCopiesAndRemoves">
    <given file="out/old/x"/>
    <given file="out/d/y"/>
    <given file="out/.git/config"/>
    <sync todir="${w}/out" verbose="true"><fileset dir="${w}/src"/></sync>
    <tree dir="out" is="a d d/b"/>
    <au:assertLogContains text="Removed 2 dangling directories from ${w}/out"/>
    <au:assertLogContains text="Removed 3 dangling files from ${w}/out"/>
  </target>

  <target name="testEmptyFolders">
    <sync todir="${w}/out" includeemptydirs="true"><fileset dir="${w}/src"/></sync>
    <tree dir="out" is="a d d/b empty"/>
    <sync todir="${w}/out"><fileset dir="${w}/src"/></sync>
    <tree dir="out" is="a d d/b"/>
  </target>

  <target name="testOverwrite">
    <given file="out/a" text="kept"/>
    <sync todir="${w}/out"><fileset dir="${w}/src"/></sync>
    <holds file="out/a" text="kept"/>
    <sync todir="${w}/out" overwrite="true"><fileset dir="${w}/src"/></sync>
    <holds file="out/a" text="src/a"/>
  </target>

  <target name="testGranularity">
    <given file="out/a" text="kept" millis="1499999995000"/>
    <sync todir="${w}/out" granularity="6000"><fileset dir="${w}/src"/></sync>
    <holds file="out/a" text="kept"/>
  </target>

  <target name="testExcludedSourceIsRemoved">
    <given file="out/a"/>
    <sync todir="${w}/out"><fileset dir="${w}/src" includes="**/b"/></sync>
    <tree dir="out" is="d d/b"/>
  </target>

  <target name="testSeveralCollections">
    <given file="more/c"/>
    <given file="out/x"/>
    <sync todir="${w}/out">
      <filelist dir="${w}/more" files="c"/>
      <mappedresources><fileset file="${w}/src/a"/><globmapper from="*" to="m/*"/></mappedresources>
    </sync>
    <tree dir="out" is="c m m/a"/>
  </target>

  <target name="testPreserveInTarget">
    <given file="out/k/f"/>
    <mkdir dir="${w}/out/k/e"/>
    <sync todir="${w}/out"><fileset file="${w}/src/a"/><preserveintarget includes="k/**"/></sync>
    <tree dir="out" is="a k k/f"/>
  </target>

  <target name="testPreserveEmptyDirsWins">
    <mkdir dir="${w}/out/k/e"/>
    <sync todir="${w}/out"><fileset file="${w}/src/a"/><preserveintarget includes="k/e" preserveemptydirs="true"/></sync>
    <tree dir="out" is="a k k/e"/>
    <sync todir="${w}/out" includeemptydirs="true">
      <fileset file="${w}/src/a"/>
      <preserveintarget includes="k/**" preserveemptydirs="false"/>
    </sync>
    <tree dir="out" is="a"/>
  </target>

  <target name="testMissingSourceFolder">
    <given file="out/x"/>
    <au:expectfailure expectedMessage="does not exist">
      <sync todir="${w}/out"><fileset dir="${w}/no"/></sync>
    </au:expectfailure>
    <tree dir="out" is="x"/>
    <sync todir="${w}/out" failonerror="false"><fileset dir="${w}/no"/><fileset file="${w}/src/a"/></sync>
    <tree dir="out" is="a"/>
  </target>

  <target name="testFollowsLinksOfTheSource">
    <given file="outside/x"/>
    <symlink link="${w}/src/link" resource="${w}/outside"/>
    <sync todir="${w}/out"><fileset dir="${w}/src"/></sync>
    <tree dir="out" is="a d d/b link link/x"/>
    <sync todir="${w}/out"><fileset dir="${w}/src" followsymlinks="false"/></sync>
    <tree dir="out" is="a d d/b"/>
    <tree dir="outside" is="x"/>
  </target>

  <target name="testCopiesKeepTheirTimes">
    <given file="newer/a" text="newer" millis="1500000060000"/>
    <sync todir="${w}/out"><fileset dir="${w}/src"/></sync>
    <dated file="out/a"/>
    <dated file="out/d/b"/>
    <sync todir="${w}/out"><fileset dir="${w}/newer"/></sync>
    <holds file="out/a" text="newer"/>
  </target>

  <target name="testPreservingWithoutPatternsPreservesNothing">
    <given file="out/old"/>
    <sync todir="${w}/out">
      <fileset dir="${w}/src"/>
      <preserveintarget preserveemptydirs="true"/>
    </sync>
    <tree dir="out" is="a d d/b"/>
  </target>

  <target name="testEachRulePreservesOnItsOwn">
    <given file="out/logs/kept.txt"/>
    <given file="out/logs/chosen.bin"/>
    <given file="out/logs/gone"/>
    <given file="out/elsewhere"/>
    <sync todir="${w}/out">
      <fileset file="${w}/src/a"/>
      <preserveintarget includes="**/*.txt" excludes="logs/**">
        <filename name="**/*.bin"/>
        <size value="1000" when="more"/>
      </preserveintarget>
    </sync>
    <tree dir="out" is="a elsewhere logs logs/chosen.bin logs/kept.txt"/>
  </target>

  <target name="testPreservingWithoutDefaultExcludesKeepsThem">
    <given file="out/.gitignore"/>
    <given file="out/gone"/>
    <sync todir="${w}/out"><fileset file="${w}/src/a"/><preserveintarget defaultexcludes="false"/></sync>
    <tree dir="out" is=".gitignore a"/>
  </target>

  <target name="testLinkToAPreservedFileStays">
    <mkdir dir="${w}/out"/>
    <symlink link="${w}/out/link" resource="${w}/src/d"/>
    <sync todir="${w}/out"><fileset file="${w}/src/a"/><preserveintarget includes="link/b"/></sync>
    <tree dir="out" is="a link link/b"/>
    <sync todir="${w}/out">
      <fileset file="${w}/src/a"/>
      <preserveintarget includes="none" followsymlinks="false"/>
    </sync>
    <tree dir="out" is="a link link/b"/>
  </target>

  <target name="testNoEntryOfAPathStays">
    <given file="out/old"/>
    <sync todir="${w}/out" overwrite="true"><path location="${w}/src/a"/></sync>
    <tree dir="out" is=""/>
  </target>
</project>
