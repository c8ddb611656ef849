<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit" xmlns:rsel="antlib:org.apache.tools.ant.types.resources.selectors" xmlns:rcmp="antlib:org.apache.tools.ant.types.resources.comparators">
  <import file="common.xml"/>

  <target name="testContent">
    <lists expected="a.txt">
      <fileset dir="${d}">
        <contains text="alphaONE" casesensitive="false" ignorewhitespace="true"/>
      </fileset>
    </lists>
    <lists expected="b.java,sub/c.txt">
      <fileset dir="${d}">
        <containsregexp expression="^[bg]"/>
      </fileset>
    </lists>
  </target>

  <target name="testNameDepthAndSize">
    <lists expected="b.java,sub/deep/d.java">
      <fileset dir="${d}">
        <filename name="**/*.txt" negate="true"/>
      </fileset>
    </lists>
    <lists expected="sub/c.txt">
      <fileset dir="${d}">
        <depth min="1" max="1"/>
      </fileset>
    </lists>
    <lists expected=".,sub">
      <dirset dir="${d}">
        <depth max="0"/>
      </dirset>
    </lists>
    <truncate file="${d}/big" length="1010"/>
    <lists expected="big">
      <fileset dir="${d}">
        <size value="1" units="k" when="more"/>
        <size value="1" units="Ki" when="less"/>
      </fileset>
    </lists>
  </target>

  <target name="testDatesHaveASecondOfLeeway">
    <touch file="${d}/a.txt" millis="1000000"/>
    <lists expected="a.txt">
      <fileset dir="${d}">
        <date millis="1000900"/>
      </fileset>
    </lists>
    <lists expected="a.txt">
      <fileset dir="${d}">
        <date millis="999500" when="before"/>
      </fileset>
    </lists>
    <lists expected="">
      <fileset dir="${d}">
        <date millis="1000000" when="before" granularity="0"/>
      </fileset>
    </lists>
    <lists expected="a.txt">
      <restrict>
        <fileset dir="${d}"/>
        <date datetime="01/01/2001 12:00 AM" when="before"/>
      </restrict>
    </lists>
    <refuses message="soon">
      <fileset dir="${d}">
        <date datetime="soon"/>
      </fileset>
    </refuses>
  </target>

  <target name="testCounterparts">
    <echo file="${o}/a.txt" message="Alpha two"/>
    <echo file="${o}/b.java" message="beta"/>
    <touch file="${o}/sub/deep/d.class" mkdirs="true"/>
    <touch file="${o}/b.java" millis="1000000"/>
    <lists expected="a.txt,b.java">
      <fileset dir="${d}">
        <present targetdir="${o}"/>
      </fileset>
    </lists>
    <lists expected="b.java">
      <fileset dir="${d}">
        <present targetdir="${o}" present="srconly">
          <globmapper from="*.java" to="*.class"/>
        </present>
      </fileset>
    </lists>
    <lists expected="b.java">
      <fileset dir="${d}" includes="*">
        <depend targetdir="${o}"/>
      </fileset>
    </lists>
    <lists expected="a.txt">
      <fileset dir="${d}" includes="*">
        <different targetdir="${o}"/>
      </fileset>
    </lists>
    <lists expected="b.java">
      <fileset dir="${d}" includes="*">
        <different targetdir="${o}" ignorecontents="true" ignorefiletimes="false" granularity="600000"/>
      </fileset>
    </lists>
  </target>

  <target name="testGroups">
    <lists expected="a.txt">
      <fileset dir="${d}">
        <majority allowtie="false">
          <depth max="0"/>
          <filename regex="txt$"/>
        </majority>
      </fileset>
    </lists>
    <lists expected="sub/deep/d.java">
      <fileset dir="${d}">
        <none>
          <depth max="0"/>
          <filename regex="txt$"/>
        </none>
      </fileset>
    </lists>
    <lists expected="b.java">
      <fileset dir="${d}">
        <or>
          <selector if="unset">
            <depth max="9"/>
          </selector>
          <and>
            <filename name="b*"/>
          </and>
        </or>
      </fileset>
    </lists>
    <refuses message="&lt;not&gt;">
      <fileset dir="${d}">
        <not/>
      </fileset>
    </refuses>
  </target>

  <target name="testStockClassesAsCustomSelectors">
    <lists expected="a.txt,b.java">
      <fileset dir="${d}">
        <custom classname="org.apache.tools.ant.types.selectors.DepthSelector">
          <param name="max" value="0"/>
        </custom>
      </fileset>
    </lists>
  </target>

  <target name="testPosix">
    <setpermissions mode="750">
      <file file="${d}/a.txt"/>
    </setpermissions>
    <symlink link="${d}/link" resource="b.java"/>
    <lists expected="a.txt">
      <fileset dir="${d}">
        <posixPermissions permissions="750"/>
        <posixpermissions permissions="rwxr-x---"/>
        <executable/>
      </fileset>
    </lists>
    <lists expected="link">
      <fileset dir="${d}">
        <symlink/>
        <readable/>
      </fileset>
    </lists>
    <lists expected="">
      <fileset dir="${d}">
        <or>
          <ownedBy owner="no such user"/>
          <posixGroup group="no such group"/>
        </or>
      </fileset>
    </lists>
  </target>

  <target name="testSigned">
    <touch file="${o}/META-INF/MY_NAME_.SF" mkdirs="true"/>
    <zip destfile="${d}/signed.jar" basedir="${o}"/>
    <zip destfile="${d}/plain.jar" basedir="${d}/sub"/>
    <lists expected="signed.jar">
      <fileset dir="${d}" includes="*.jar">
        <signedselector/>
        <signedselector name="my.name.is"/>
      </fileset>
    </lists>
  </target>

  <target name="testModifiedRemembers">
    <mkdir dir="${o}"/>
    <presetdef name="changed">
      <fileset dir="${d}" includes="*">
        <modified algorithm="checksum">
          <param name="cache.cachefile" value="${o}/cache"/>
          <param name="algorithm.algorithm" value="ADLER"/>
        </modified>
      </fileset>
    </presetdef>
    <copy todir="${o}/first">
      <changed/>
    </copy>
    <echo file="${d}/b.java" message="a"/>
    <copy todir="${o}/second">
      <changed/>
    </copy>
    <lists expected="${o}/first/a.txt,${o}/first/b.java,${o}/second/b.java">
      <fileset dir="${o}" includes="*/*"/>
    </lists>
    <au:assertResourceContains resource="${o}/cache" value="b.java=6422626"/>
  </target>

  <target name="testResources">
    <filelist id="all" dir="${d}" files="a.txt b.java none sub"/>
    <lists expected="none">
      <restrict>
        <filelist refid="all"/>
        <rsel:not>
          <rsel:exists/>
        </rsel:not>
      </restrict>
    </lists>
    <lists expected="sub">
      <restrict>
        <filelist refid="all"/>
        <type type="dir"/>
      </restrict>
    </lists>
    <lists expected="b.java">
      <restrict>
        <filelist refid="all"/>
        <size size="4"/>
        <name name="*/b.*"/>
      </restrict>
    </lists>
    <lists expected="a.txt,b.java">
      <restrict>
        <filelist refid="all"/>
        <rsel:compare when="lt">
          <control>
            <resource name="c"/>
          </control>
          <rcmp:name/>
        </rsel:compare>
      </restrict>
    </lists>
    <lists expected="x">
      <restrict>
        <resources>
          <filelist refid="all"/>
          <string value="x"/>
        </resources>
        <instanceof type="string"/>
        <instanceof class="org.apache.tools.ant.types.resources.StringResource"/>
      </restrict>
    </lists>
  </target>
</project>
