<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/exec"/>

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
  </target>

  <target name="tearDown">
    <delete dir="${dir}"/>
  </target>

  <target name="testBothStreamsAreLoggedAsInformation">
    <exec executable="sh"><arg value="-c"/><arg value="echo said; echo moaned >&amp;2"/></exec>
    <au:assertLogContains text="said"/>
    <au:assertLogContains text="moaned"/>
    <au:assertLogDoesntContain level="warning" text="moaned"/>
  </target>

  <target name="testLogErrorKeepsErrorsApart">
    <exec executable="sh" outputproperty="out" logError="true"><arg value="-c"/><arg value="echo said; echo moaned >&amp;2"/></exec>
    <au:assertPropertyEquals name="out" value="said"/>
    <au:assertLogContains level="warning" text="moaned"/>
  </target>

  <target name="testOutputPropertyTakesErrorsToo">
    <exec executable="sh" outputproperty="out"><arg value="-c"/><arg value="echo said; echo moaned >&amp;2"/></exec>
    <au:assertPropertyContains name="out" value="said"/>
    <au:assertPropertyContains name="out" value="moaned"/>
    <au:assertLogDoesntContain text="said"/>
  </target>

  <target name="testSeparatePropertiesAndFiles">
    <exec executable="sh" outputproperty="out" errorproperty="err" output="${dir}/o" error="${dir}/e"><arg value="-c"/><arg value="echo said; echo moaned >&amp;2"/></exec>
    <au:assertPropertyEquals name="out" value="said"/>
    <au:assertPropertyEquals name="err" value="moaned"/>
    <holds file="o" text="said&#10;"/>
    <holds file="e" text="moaned&#10;"/>
  </target>

  <target name="testPropertyLosesOnlyTheLastLineEnd">
    <exec executable="printf" outputproperty="out"><arg value="\na\r\n\n"/></exec>
    <au:assertPropertyEquals name="out" value="&#10;a&#10;"/>
  </target>

  <target name="testMixedOutputIsCutIntoLines">
    <exec executable="printf" output="${dir}/o"><arg value="a\r\nb"/></exec>
    <holds file="o" text="a&#10;b&#10;"/>
  </target>

  <target name="testOutputAloneKeepsItsBytes">
    <exec executable="printf" output="${dir}/o" logError="true"><arg value="a\r\nb"/></exec>
    <holds file="o" text="a&#13;&#10;b"/>
  </target>

  <target name="testAppendAndOverwrite">
    <echo file="${dir}/o">old</echo>
    <exec executable="echo" output="${dir}/o"><arg value="one"/></exec>
    <exec executable="echo" output="${dir}/o" append="true"><arg value="two"/></exec>
    <holds file="o" text="one&#10;two&#10;"/>
  </target>

  <target name="testNoOutputStillMakesFileAndProperty">
    <exec executable="true" output="${dir}/o" outputproperty="out"/>
    <au:assertFileExists file="${dir}/o"/>
    <au:assertPropertyEquals name="out" value=""/>
  </target>

  <target name="testDiscard">
    <exec executable="sh" discardOutput="true"><arg value="-c"/><arg value="echo said; echo moaned >&amp;2"/></exec>
    <exec executable="sh" discardError="true" outputproperty="out"><arg value="-c"/><arg value="echo said; echo moaned >&amp;2"/></exec>
    <au:assertLogDoesntContain text="said"/>
    <au:assertLogDoesntContain text="moaned"/>
    <au:assertPropertyEquals name="out" value="said"/>
    <au:expectfailure expectedMessage="discard">
      <exec executable="true" discardOutput="true" outputproperty="x"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="errorProperty">
      <exec executable="true" discardError="true" logError="true"/>
    </au:expectfailure>
  </target>

  <target name="testInput">
    <echo file="${dir}/in">filed</echo>
    <exec executable="cat" input="${dir}/in" outputproperty="a"/>
    <exec executable="cat" inputstring="given" outputproperty="b"/>
    <exec executable="cat" outputproperty="c"/>
    <au:assertPropertyEquals name="a" value="filed"/>
    <au:assertPropertyEquals name="b" value="given"/>
    <au:assertPropertyEquals name="c" value=""/>
    <au:expectfailure expectedMessage="inputstring">
      <exec executable="cat" input="x" inputstring="y"/>
    </au:expectfailure>
  </target>

  <target name="testMuchInputAndOutput">
    <exec executable="seq" output="${dir}/in" logError="true"><arg value="100000"/></exec>
    <exec executable="cat" input="${dir}/in" output="${dir}/o"/>
    <au:assertFilesMatch expected="${dir}/in" actual="${dir}/o"/>
    <au:assertTrue><length file="${dir}/o" length="588895"/></au:assertTrue>
    <exec executable="true" input="${dir}/in" failonerror="true"/>
  </target>

  <target name="testArgumentsArriveWhole">
    <exec executable="printf" outputproperty="out">
      <arg value="[%s]"/><arg value="a b"/><arg value=""/><arg value="'&quot;\*&#9;&#10;"/>
      <arg line="c 'd e'" prefix="-"/><arg file="${dir}/f"/>
    </exec>
    <au:assertPropertyEquals name="out" value="[a b][]['&quot;\*&#9;&#10;][-c][-d e][${dir}/f]"/>
  </target>

  <target name="testProgramKeepsItsName">
    <exec executable="sh" outputproperty="out"><arg value="-c"/><arg value="echo $0"/></exec>
    <au:assertPropertyEquals name="out" value="sh"/>
  </target>

  <target name="testResult">
    <exec executable="sh" resultproperty="result"><arg value="-c"/><arg value="exit 7"/></exec>
    <au:assertPropertyEquals name="result" value="7"/>
    <au:assertLogContains text="Result: 7"/>
    <au:expectfailure expectedMessage="exec returned: 1">
      <exec executable="false" failonerror="true"/>
    </au:expectfailure>
  </target>

  <target name="testProgramThatCannotStart">
    <au:expectfailure expectedMessage="Cannot run program &quot;no-such-program&quot;">
      <exec executable="no-such-program"/>
    </au:expectfailure>
    <echo file="${dir}/o">old</echo>
    <exec executable="no-such-program" failifexecutionfails="false" resultproperty="r" outputproperty="p" output="${dir}/o"/>
    <au:assertLogContains level="error" text="Execute failed: java.io.IOException"/>
    <au:assertFalse><isset property="r"/></au:assertFalse>
    <au:assertFalse><isset property="p"/></au:assertFalse>
    <holds file="o" text="old"/>
    <au:expectfailure expectedMessage="executable">
      <exec/>
    </au:expectfailure>
  </target>

  <target name="testTimeout">
    <exec executable="sleep" timeout="50" resultproperty="result"><arg value="30"/></exec>
    <au:assertPropertyEquals name="result" value="143"/>
    <au:assertLogContains text="Timeout: killed the sub-process"/>
    <au:expectfailure expectedMessage="Timeout: killed">
      <exec executable="sleep" timeout="50" failonerror="true"><arg value="30"/></exec>
    </au:expectfailure>
  </target>

  <target name="testFolder">
    <exec executable="pwd" outputproperty="base"/>
    <exec executable="pwd" dir="${dir}" outputproperty="other"/>
    <au:assertPropertyEquals name="base" value="${basedir}"/>
    <au:assertPropertyEquals name="other" value="${dir}"/>
    <au:expectfailure expectedMessage="does not exist">
      <exec executable="pwd" dir="${dir}/none"/>
    </au:expectfailure>
  </target>

  <target name="testEnvironment">
    <property environment="env"/>
    <exec executable="sh" outputproperty="added"><arg value="-c"/><arg value="echo $A $B $PATH"/><env key="A" value="1"/><env key="B" path="/x;/y"/></exec>
    <exec executable="env" newenvironment="true" outputproperty="only"><env key="A" value="1"/></exec>
    <au:assertPropertyEquals name="added" value="1 /x:/y ${env.PATH}"/>
    <au:assertPropertyEquals name="only" value="A=1"/>
  </target>

  <target name="testNestedPathIsNotSearchedUnlessAsked">
    <copy file="/bin/echo" tofile="${dir}/own-echo"/>
    <exec executable="chmod"><arg value="+x"/><arg file="${dir}/own-echo"/></exec>
    <au:expectfailure expectedMessage="Cannot run program">
      <exec executable="own-echo"><env key="PATH" path="${dir}"/></exec>
    </au:expectfailure>
    <exec executable="own-echo" resolveexecutable="true" searchpath="true" outputproperty="a">
      <env key="PATH" path="${dir}"/><arg value="on path"/>
    </exec>
    <exec executable="own-echo" resolveexecutable="true" dir="${dir}" outputproperty="b"><arg value="in dir"/></exec>
    <au:assertPropertyEquals name="a" value="on path"/>
    <au:assertPropertyEquals name="b" value="in dir"/>
  </target>

  <target name="testOtherSystemsAreSkipped">
    <exec executable="echo" os="Plan 9" outputproperty="a"/>
    <exec executable="echo" osfamily="windows" outputproperty="b"/>
    <exec executable="echo" os="Plan 9, ${os.name}" osfamily="unix" outputproperty="c"><arg value="ran"/></exec>
    <au:assertFalse><isset property="a"/></au:assertFalse>
    <au:assertFalse><isset property="b"/></au:assertFalse>
    <au:assertPropertyEquals name="c" value="ran"/>
  </target>

  <target name="testCommand">
    <exec command="echo a 'b  c'" outputproperty="out"><arg value="d"/></exec>
    <au:assertPropertyEquals name="out" value="a b  c d"/>
  </target>

  <target name="testSpawn">
    <exec executable="touch" spawn="true"><arg file="${dir}/made"/></exec>
    <waitfor maxwait="20" maxwaitunit="second" checkevery="10"><available file="${dir}/made"/></waitfor>
    <au:assertFileExists file="${dir}/made"/>
    <au:expectfailure expectedMessage="spawn">
      <exec executable="true" spawn="true" outputproperty="x"/>
    </au:expectfailure>
  </target>

  <target name="testOutputWinsOverErrorsOfTheSameProperty">
    <exec executable="sh" outputproperty="both" errorproperty="both"><arg value="-c"/><arg value="echo e >&amp;2; echo o"/></exec>
    <exec executable="sh" outputproperty="empty" errorproperty="empty"><arg value="-c"/><arg value="echo e >&amp;2"/></exec>
    <au:assertPropertyEquals name="both" value="o"/>
    <au:assertPropertyEquals name="empty" value=""/>
  </target>

  <target name="testAppendSetsNoProperty">
    <exec executable="echo" append="true" output="${dir}/o" outputproperty="out"><arg value="x"/></exec>
    <holds file="o" text="x&#10;"/>
    <au:assertFalse><isset property="out"/></au:assertFalse>
  </target>

  <target name="testTimeoutLetsTheProgramCleanUpAndLeavesItsChildren">
    <exec executable="sh" timeout="1000" outputproperty="pid" resultproperty="result">
      <arg value="-c"/><arg value="trap 'sleep 0.7; exit 5' TERM; sleep 60 >/dev/null 2>&amp;1 &amp; echo $!; wait"/>
    </exec>
    <exec executable="sh" resultproperty="killed"><arg value="-c"/><arg value="kill ${pid}"/></exec>
    <au:assertPropertyEquals name="result" value="5"/>
    <au:assertPropertyEquals name="killed" value="0"/>
  </target>
</project>
