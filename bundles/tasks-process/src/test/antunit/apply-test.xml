<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/apply"/>

  <macrodef name="holds">
    <attribute name="file"/>
    <attribute name="text"/>
    <sequential>
      <local name="content"/>
      <loadfile property="content" srcFile="${dir}/@{file}" encoding="UTF-8"/>
      <au:assertEquals expected="@{text}" actual="${content}"/>
    </sequential>
  </macrodef>

  <target name="setUp">
    <mkdir dir="${dir}"/>
    <mkdir dir="${dir}/src/sub"/>
    <echo file="${dir}/src/a.c">A</echo>
    <echo file="${dir}/src/b.c">B</echo>
  </target>

  <target name="tearDown">
    <delete dir="${dir}"/>
  </target>

  <target name="testOncePerFile">
    <apply executable="echo" outputproperty="out" append="true" verbose="true"><arg value="-"/><fileset dir="${dir}/src" includes="*.c"/></apply>
    <au:assertPropertyEquals name="out" value="- ${dir}/src/a.c&#10;- ${dir}/src/b.c"/>
    <au:assertLogContains text="Applied echo to 2 files and 0 directories."/>
  </target>

  <target name="testWithoutAppendPropertyIsFirstAndFileIsLast">
    <apply executable="echo" relative="true" outputproperty="out" output="${dir}/o"><fileset dir="${dir}/src" includes="*.c"/></apply>
    <au:assertPropertyEquals name="out" value="a.c"/>
    <holds file="o" text="b.c&#10;"/>
  </target>

  <target name="testParallel">
    <apply executable="echo" parallel="true" relative="true" outputproperty="out">
      <arg value="("/><srcfile prefix="-" suffix="+"/><arg value=")"/><fileset dir="${dir}/src" includes="*.c"/>
    </apply>
    <au:assertPropertyEquals name="out" value="( -a.c+ -b.c+ )"/>
  </target>

  <target name="testMaxParallel">
    <echo file="${dir}/src/c.c">C</echo>
    <apply executable="echo" parallel="true" maxparallel="2" relative="true" outputproperty="out" append="true"><fileset dir="${dir}/src" includes="*.c"/></apply>
    <au:assertPropertyEquals name="out" value="a.c b.c&#10;c.c"/>
  </target>

  <target name="testType">
    <apply executable="echo" type="dir" parallel="true" outputproperty="dirs"><fileset dir="${dir}/src"/></apply>
    <apply executable="echo" type="both" parallel="true" relative="true" outputproperty="both"><fileset dir="${dir}/src" includes="a.c,sub"/></apply>
    <apply executable="echo" relative="true" outputproperty="set"><dirset dir="${dir}/src" includes="sub"/></apply>
    <au:assertPropertyEquals name="dirs" value="${dir}/src ${dir}/src/sub"/>
    <au:assertPropertyEquals name="both" value="a.c sub"/>
    <au:assertPropertyEquals name="set" value="sub"/>
  </target>

  <target name="testOnlyStaleTargetsUnlessForced">
    <echo file="${dir}/out/a.o">fresh</echo>
    <apply executable="cp" dest="${dir}/out"><srcfile/><targetfile/><fileset dir="${dir}/src" includes="*.c"/><globmapper from="*.c" to="*.o"/></apply>
    <holds file="out/a.o" text="fresh"/>
    <holds file="out/b.o" text="B"/>
    <apply executable="cp" dest="${dir}/out" force="true"><srcfile/><targetfile/><fileset dir="${dir}/src" includes="*.c"/><mapper type="glob" from="*.c" to="*.o"/></apply>
    <holds file="out/a.o" text="A"/>
  </target>

  <target name="testTargetsBeforeSourcesEachOnce">
    <apply executable="echo" dest="${dir}" parallel="true" relative="true" outputproperty="out">
      <targetfile prefix="-o"/><srcfile/><fileset dir="${dir}/src" includes="*.c"/><mergemapper to="all"/>
    </apply>
    <apply executable="echo" dest="${dir}" parallel="true" relative="true" outputproperty="last">
      <arg value="x"/><targetfile/><fileset dir="${dir}/src" includes="*.c"/><mergemapper to="all"/>
    </apply>
    <au:assertPropertyEquals name="out" value="-oall a.c b.c"/>
    <au:assertPropertyEquals name="last" value="x all a.c b.c"/>
  </target>

  <target name="testEmptySets">
    <apply executable="echo" parallel="true" outputproperty="ran"><arg value="x"/><fileset dir="${dir}" includes="none"/></apply>
    <apply executable="echo" parallel="true" skipemptyfilesets="true" verbose="true" outputproperty="skipped">
      <fileset dir="${dir}" includes="none"/>
    </apply>
    <au:assertPropertyEquals name="ran" value="x"/>
    <au:assertPropertyEquals name="skipped" value=""/>
    <au:assertLogContains text="Skipping fileset for directory ${dir}. It is empty."/>
  </target>

  <target name="testMissingFiles">
    <filelist id="list" dir="${dir}/src" files="none,a.c"/>
    <apply executable="echo" parallel="true" relative="true" outputproperty="a"><filelist refid="list"/></apply>
    <apply executable="echo" parallel="true" relative="true" ignoremissing="false" outputproperty="b"><filelist refid="list"/></apply>
    <au:assertPropertyEquals name="a" value="a.c"/>
    <au:assertPropertyEquals name="b" value="none a.c"/>
  </target>

  <target name="testAnyCollectionComesAfterTheSets">
    <apply executable="echo" parallel="true" outputproperty="out"><path location="${dir}/src/b.c"/><fileset dir="${dir}/src" includes="*.c"/></apply>
    <au:assertPropertyEquals name="out" value="${dir}/src/a.c ${dir}/src/b.c ${dir}/src/b.c"/>
  </target>

  <target name="testRedirectsEachFile">
    <apply executable="cat" addsourcefile="false">
      <fileset dir="${dir}/src" includes="*.c"/>
      <redirector>
        <inputmapper type="glob" from="*" to="${dir}/src/*"/>
        <outputmapper type="glob" from="*.c" to="${dir}/*.txt"/>
      </redirector>
    </apply>
    <holds file="a.txt" text="A&#10;"/>
    <holds file="b.txt" text="B&#10;"/>
  </target>

  <target name="testResults">
    <apply executable="grep" resultproperty="first"><arg value="B"/><fileset dir="${dir}/src" includes="*.c"/></apply>
    <au:assertPropertyEquals name="first" value="1"/>
    <au:expectfailure expectedMessage="apply returned: 1">
      <apply executable="false" failonerror="true"><fileset dir="${dir}/src" includes="*.c"/></apply>
    </au:expectfailure>
  </target>

  <target name="testMistakes">
    <au:expectfailure expectedMessage="no resources specified">
      <apply executable="echo"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="targetfile">
      <apply executable="echo"><targetfile/><fileset dir="${dir}/src" includes="*.c"/></apply>
    </au:expectfailure>
    <au:expectfailure expectedMessage="mapper">
      <apply executable="echo" dest="x"><fileset dir="${dir}/src" includes="*.c"/></apply>
    </au:expectfailure>
    <au:expectfailure expectedMessage="srcfile">
      <apply executable="echo"><srcfile/><srcfile/><fileset dir="${dir}/src" includes="*.c"/></apply>
    </au:expectfailure>
    <au:expectfailure expectedMessage="more than one mapper">
      <apply executable="echo"><identitymapper/><identitymapper/><fileset dir="${dir}/src" includes="*.c"/></apply>
    </au:expectfailure>
  </target>

  <target name="testAbsoluteTargetsGoBelowDest">
    <apply executable="echo" dest="${dir}/d" addsourcefile="false" outputproperty="below">
      <targetfile/><fileset dir="${dir}/src" includes="a.c"/><globmapper from="*" to="/none/*"/>
    </apply>
    <apply executable="echo" addsourcefile="false" outputproperty="alone">
      <targetfile/><fileset dir="${dir}/src" includes="a.c"/><globmapper from="*" to="/none/*"/>
    </apply>
    <au:assertPropertyEquals name="below" value="${dir}/d/none/a.c"/>
    <au:assertPropertyEquals name="alone" value="/none/a.c"/>
  </target>

  <target name="testRelativeNameOfOneFile">
    <apply executable="echo" relative="true" parallel="true" outputproperty="names">
      <file file="${dir}/src/a.c"/><file basedir="${dir}" file="${dir}/src/b.c"/>
    </apply>
    <au:assertPropertyEquals name="names" value="a.c src/b.c"/>
  </target>

  <target name="testAppendingRedirector">
    <apply executable="echo" relative="true" outputproperty="hidden">
      <fileset dir="${dir}/src" includes="*.c"/>
      <redirector append="true" output="${dir}/o" outputproperty="out" errorproperty="out"/>
    </apply>
    <apply executable="echo" outputproperty="none">
      <fileset dir="${dir}/src" includes="none"/><redirector append="true"/>
    </apply>
    <au:assertPropertyEquals name="out" value="a.c&#10;b.c"/>
    <holds file="o" text="a.c&#10;b.c&#10;"/>
    <au:assertFalse><or><isset property="hidden"/><isset property="none"/></or></au:assertFalse>
  </target>

  <target name="testMissingAndRepeatedResources">
    <exec executable="ln" dir="${dir}/src"><arg line="-s gone dangling.l"/></exec>
    <apply executable="echo" relative="true" parallel="true" outputproperty="listed">
      <filelist dir="${dir}/src" files="a.c none dangling.l a.c"/><filelist dir="${dir}/src" files="a.c"/><union><fileset dir="${dir}/src" includes="b.c"/></union>
    </apply>
    <apply executable="echo" relative="true" parallel="true" ignoremissing="false" outputproperty="kept">
      <fileset dir="${dir}/src" includes="*.l"/><filelist dir="${dir}/src" files="none"/>
    </apply>
    <apply executable="echo" relative="true" ignoremissing="false" dest="${dir}" outputproperty="mapped">
      <fileset dir="${dir}/src" includes="*.l"/><filelist dir="${dir}/src" files="none"/><globmapper from="*" to="*.o"/>
    </apply>
    <au:assertPropertyEquals name="listed" value="a.c b.c"/>
    <au:assertPropertyEquals name="kept" value="dangling.l none"/>
    <au:assertPropertyEquals name="mapped" value=""/>
  </target>
</project>
