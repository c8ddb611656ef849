<!-- Runs on Ant and on Eciton. Each target leaves reports and properties below out/. -->
<project>
  <path id="four"><pathelement location="${classes}"/><fileset dir="${jars}" includes="junit.jar hamcrest-core.jar"/></path>
  <path id="five"><pathelement location="${classes}"/><fileset dir="${jars}" includes="junit-platform-*.jar"/></path>
  <presetdef name="four">
    <junit taskname="junit" printsummary="on">
      <classpath refid="four"/>
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <formatter type="xml"/>
    </junit>
  </presetdef>
  <presetdef name="five">
    <junitlauncher taskname="junit" printsummary="true">
      <classpath refid="five"/>
      <listener type="legacy-xml" sendSysOut="true" sendSysErr="true"/>
      <listener type="legacy-brief"/>
    </junitlauncher>
  </presetdef>
  <macrodef name="kinds">
    <attribute name="name"/>
    <attribute name="fork" default="true"/>
    <attribute name="mode" default="perTest"/>
    <attribute name="classes" default="four/Mixed.* four/Parameters.* four/Isolation*"/>
    <sequential>
      <mkdir dir="out/@{name}"/>
      <four fork="@{fork}" forkmode="@{mode}" errorproperty="seen.@{name}.error" failureproperty="seen.@{name}.failure">
        <sysproperty key="given" value="@{name}"/>
        <formatter type="plain"/>
        <formatter type="brief" extension=".brief"/>
        <batchtest todir="out/@{name}"><sort><fileset dir="${classes}" includes="@{classes}" excludes="**/*$* **/Exits.* **/Ha*"/></sort></batchtest>
        <test name="four.Missing" todir="out/@{name}"/>
      </four>
    </sequential>
  </macrodef>
  <macrodef name="ending">
    <attribute name="name"/>
    <attribute name="class"/>
    <attribute name="mode"/>
    <attribute name="timeout" default="100000"/>
    <sequential>
      <mkdir dir="out/@{name}"/>
      <four fork="true" forkmode="@{mode}" timeout="@{timeout}" errorproperty="seen.@{name}.error" failureproperty="seen.@{name}.failure">
        <batchtest todir="out/@{name}"><filelist dir="${classes}" files="@{class}"/></batchtest>
      </four>
    </sequential>
  </macrodef>
  <macrodef name="properties">
    <sequential>
      <echoproperties prefix="seen." destfile="out/seen.properties"/>
    </sequential>
  </macrodef>

  <target name="junit">
    <kinds name="once" mode="once" classes="four/* three/*"/>
    <kinds name="batch" mode="perBatch"/>
    <kinds name="each"/>
    <kinds name="unforked" fork="false" classes="four/Parameters.* four/Isolation* four/Twice.* three/Old.*"/>
    <mkdir dir="out/settings"/>
    <four fork="true" forkmode="once" dir="out" failureproperty="seen.settings">
      <env key="GIVEN" value="variable"/>
      <assertions><enable/></assertions>
      <test name="four.Mixed" methods="bFails, aPasses,dIgnored" todir="out/settings" outfile="some"/>
      <test name="three.Old" methods="testFails,none" todir="out/settings" outfile="old"/>
      <test name="four.Passing" if="not.set" todir="out/settings"/>
      <batchtest todir="out/settings" skipNonTests="true"><fileset dir="${classes}" includes="shared/*"/></batchtest>
      <test name="four.IsolationA" todir="out/settings" skipNonTests="true"/>
    </four>
    <junitreport todir="out">
      <fileset dir="out/each" includes="*Mixed.xml"/><fileset dir="out/each" includes="*Parameters.xml"/>
      <report todir="out/frames"/>
      <report format="noframes" todir="out/single"><param name="TITLE" expression="Mine &lt;1>"/></report>
      <report format="frames" styledir="style" todir="out/styled"><param name="word" expression="$${kept}"/></report>
      <report format="noframes" styledir="style" todir="out/styled"/>
    </junitreport>
    <properties/>
    <four fork="true" haltonfailure="true"><test name="three.Old" todir="out"/><test name="four.Passing" todir="out"/></four>
  </target>

  <target name="endings">
    <ending name="exit-each" mode="perTest" class="four/Exits.class four/Passing.class"/>
    <ending name="exit-batch" mode="perBatch" class="four/Passing.class four/Halts.class four/Derived.class"/>
    <ending name="exit-once" mode="once" class="four/Passing.class four/Exits.class"/>
    <parallel>
      <ending name="hang-each" mode="perTest" timeout="8000" class="four/Hangs.class"/>
      <ending name="hang-batch" mode="perBatch" timeout="8000" class="four/Hangs.class four/Passing.class"/>
      <ending name="hang-once" mode="once" timeout="8000" class="four/Passing.class four/Hangs.class"/>
    </parallel>
    <properties/>
  </target>

  <target name="launcher">
    <mkdir dir="out/unforked"/>
    <mkdir dir="out/forked"/>
    <mkdir dir="out/chosen"/>
    <fileset id="classes" dir="${classes}" includes="five/* four/Parameters.* four/IgnoredClass.* four/Isolation*" excludes="**/Exits.* **/Hangs.*"/>
    <five failureproperty="seen.forked">
      <testclasses outputdir="out/forked">
        <sort><fileset refid="classes"/></sort>
        <fork><jvmarg value="-XX:TieredStopAtLevel=1"/><sysproperty key="given" value="forked"/><env key="GIVEN" value="variable"/></fork>
      </testclasses>
    </five>
    <five failureproperty="seen.unforked">
      <test name="five.Mixed" outputdir="out/unforked" failureproperty="seen.own">
        <listener type="legacy-xml" useLegacyReportingName="false" resultFile="displayed.xml"/>
      </test>
    </five>
    <five includeTags="quick" failureproperty="seen.never">
      <test name="five.Passing" outputdir="out/chosen"/>
      <test name="five.Mixed" outputdir="out/chosen" excludeEngines="junit-jupiter"/>
    </five>
    <properties/>
    <five haltonfailure="true"><test name="five.Mixed" methods="aPasses, bFails" outputdir="out"/><test name="five.Passing" outputdir="out"/></five>
  </target>

  <target name="launcher-endings">
    <mkdir dir="out"/>
    <five>
      <test name="five.Exits" outputdir="out" failureproperty="seen.exit"><fork/></test>
      <test name="five.Hangs" outputdir="out" failureproperty="seen.hang"><fork timeout="8000"/></test>
      <test name="five.Passing" outputdir="out" failureproperty="seen.after"><fork/></test>
    </five>
    <properties/>
  </target>

  <target name="library">
    <mkdir dir="out"/>
    <junit fork="true" forkmode="once" failureproperty="seen.failure">
      <classpath path="${library}"/>
      <classpath refid="four"/>
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <formatter type="xml"/>
      <batchtest todir="out"><sort><zipfileset src="${library.tests}" includes="**/*Test.class"/></sort></batchtest>
    </junit>
    <properties/>
  </target>
</project>
