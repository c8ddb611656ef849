<project xmlns:au="antlib:org.apache.ant.antunit" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <import file="base.xml"/>

  <target name="testNativeCollectionsServeAntTasks">
    <fileset id="set" dir="${dir}/in" includes="*.txt"><size value="1" when="more"/></fileset>
    <path id="path"><fileset refid="set"/><pathelement location="${dir}/x"/></path>
    <filelist id="list" dir="${dir}" files="p q"/>
    <dirset id="dirs" dir="${dir}" includes="i*"/>
    <union id="union"><string value="s"/><file file="${dir}/in/bb.txt"/></union>
    <names property="a"><fileset refid="set"/></names>
    <names property="b"><path refid="path"/></names>
    <names property="c"><filelist refid="list"/><dirset refid="dirs"/><resources refid="union"/></names>
    <expect property="a" is="a.txt"/>
    <expect property="b" is="a.txt,x"/>
    <expect property="c" is="bb.txt,in,p,q,s"/>
  </target>

  <target name="testReferencesStayLive">
    <path id="path"><fileset dir="${dir}/in" includes="*.md"/></path>
    <asant><path id="theirs"><path refid="path"/></path></asant>
    <touch file="${dir}/in/d.md"/>
    <append to="path" file="${dir}/e"/>
    <pathconvert property="a" refid="theirs" pathsep=","><flattenmapper/></pathconvert>
    <pathconvert property="b" refid="path" pathsep=","><flattenmapper/></pathconvert>
    <expect property="a" is="ccc.md,d.md,e"/>
    <expect property="b" is="ccc.md,d.md,e"/>
  </target>

  <macrodef name="declare">
    <sequential>
      <patternset id="patterns" includes="*.txt" excludes="b*"/>
      <mapper id="mapper" type="glob" from="*.txt" to="*.out"/>
      <filterchain id="chain"><prefixlines prefix="> "/></filterchain>
      <filterset id="filters"><filter token="x" value="y"/></filterset>
      <propertyset id="properties"><propertyref prefix="my."/><globmapper from="my.*" to="*"/></propertyset>
      <selector id="selector"><filename name="a*"/></selector>
      <regexp id="regexp" pattern="y$"/>
      <substitution id="substitution" expression="z"/>
    </sequential>
  </macrodef>

  <target name="testNativeTypesServeAntsTasks">
    <declare/>
    <property name="my.key" value="value"/>
    <asant>
      <copy todir="${dir}/out">
        <fileset dir="${dir}/in"><patternset refid="patterns"/><selector refid="selector"/></fileset>
        <mapper refid="mapper"/>
        <filterchain refid="chain"/>
        <filterset refid="filters"/>
      </copy>
      <replaceregexp file="${dir}/out/a.out"><regexp refid="regexp"/><substitution refid="substitution"/></replaceregexp>
      <echoproperties destfile="${dir}/p"><propertyset refid="properties"/></echoproperties>
    </asant>
    <antcall target="checkCopy"/>
  </target>

  <target name="testAntsTypesServeNativeTasks">
    <asant>
      <patternset id="patterns" includes="*.txt" excludes="b*"/>
      <selector id="selector"><filename name="a*"/></selector>
      <fileset id="set" dir="${dir}/in"><patternset refid="patterns"/></fileset>
      <mapper id="mapper" type="glob" from="*.txt" to="*.out"/>
      <filterchain id="chain"><prefixlines prefix="> "/></filterchain>
      <filterset id="filters"><filter token="x" value="y"/></filterset>
      <propertyset id="properties"><propertyref prefix="my."/><globmapper from="my.*" to="*"/></propertyset>
      <regexp id="regexp" pattern="y$"/>
      <substitution id="substitution" expression="z"/>
    </asant>
    <property name="my.key" value="value"/>
    <copy todir="${dir}/out">
      <fileset refid="set"/>
      <fileset dir="${dir}/in"><patternset refid="patterns"/><selector refid="selector"/></fileset>
      <mapper refid="mapper"/>
      <filterchain refid="chain"/>
      <filterset refid="filters"/>
    </copy>
    <replaceregexp file="${dir}/out/a.out"><regexp refid="regexp"/><substitution refid="substitution"/></replaceregexp>
    <echoproperties destfile="${dir}/p"><propertyset refid="properties"/></echoproperties>
    <antcall target="checkCopy"/>
  </target>

  <target name="checkCopy">
    <names property="names"><fileset dir="${dir}/out"/></names>
    <loadfile property="text" srcfile="${dir}/out/a.out"/>
    <property file="${dir}/p"/>
    <expect property="names" is="a.out"/>
    <expect property="text" is="> a z"/>
    <expect property="key" is="value"/>
  </target>

  <target name="testArchiveSetsCrossBothWays">
    <zipfileset id="ours" dir="${dir}/in" includes="*.md" prefix="p"/>
    <fileset id="plain" dir="${dir}/in" includes="a*"/>
    <asant>
      <zip destfile="${dir}/a.zip"><zipfileset refid="ours"/><zipfileset refid="plain"/></zip>
      <zipfileset id="theirs" src="${dir}/a.zip" includes="**/*.md" prefix="q"/>
    </asant>
    <zip destfile="${dir}/b.zip"><zipfileset refid="theirs"/></zip>
    <names property="a"><zipfileset src="${dir}/a.zip"/><zipfileset src="${dir}/b.zip"/></names>
    <expect property="a" is="a.txt,p/ccc.md,q/p/ccc.md"/>
  </target>

  <target name="testSetWithRulesOfItsOwn">
    <lastfile id="needed" dir="${dir}/in" includes="*.txt"/>
    <copy todir="${dir}/out"><fileset refid="needed"/></copy>
    <names property="a"><fileset dir="${dir}/out"/></names>
    <expect property="a" is="bb.txt"/>
  </target>

  <target name="testAntsRolesInsideNativeElements">
    <condition property="a"><and><even value="2"/><not><even value="3"/></not></and></condition>
    <copy todir="${dir}/out">
      <fileset dir="${dir}/in"><namelength length="5"/></fileset>
      <upper/>
      <filterchain><shout/></filterchain>
    </copy>
    <loadfile property="b" srcfile="${dir}/out/A.TXT"/>
    <pathconvert property="c" pathsep=",">
      <sort><resources><string value="xx"/><string value="y"/><string value="aaa"/></resources><shortest/></sort>
    </pathconvert>
    <resourcecount property="d"><restrict><fileset dir="${dir}/in"/><namelength length="6"/></restrict></resourcecount>
    <expect property="a" is="true"/>
    <expect property="b" is="A @X@"/>
    <expect property="c" is="y,xx,aaa"/>
    <expect property="d" is="2"/>
  </target>

  <target name="testAntsRolesByClassName">
    <copy todir="${dir}/out">
      <fileset dir="${dir}/in">
        <custom classname="legacy.Library$NameLength" classpath="${legacy.jar}"><param name="length" value="5"/></custom>
      </fileset>
      <mapper classname="legacy.Library$Upper" classpath="${legacy.jar}"/>
      <filterchain><filterreader classname="legacy.Library$Shout" classpath="${legacy.jar}"/></filterchain>
    </copy>
    <names property="a"><fileset dir="${dir}/out"/></names>
    <loadfile property="b" srcfile="${dir}/out/A.TXT"/>
    <expect property="a" is="A.TXT"/>
    <expect property="b" is="A @X@"/>
  </target>

  <target name="testPresetsInsideAntsElements">
    <presetdef name="texts"><fileset dir="${dir}/in" includes="*.txt"/></presetdef>
    <presetdef name="hasinput"><available file="${dir}/in"/></presetdef>
    <presetdef name="namesa"><names property="a"/></presetdef>
    <namesa><texts><exclude name="a*"/></texts></namesa>
    <test property="b"><hasinput type="dir"/></test>
    <expect property="a" is="bb.txt"/>
    <expect property="b" is="true"/>
  </target>

  <target name="testPlainBeansInsideAntsElements">
    <gather><word text="plain"/></gather>
    <expect property="word" is="plain"/>
  </target>

  <target name="testAntsStringFilterInsideANativeTokenFilter">
    <loadfile property="a" srcfile="${dir}/in/bb.txt"><filterchain><tokenfilter><doubled/></tokenfilter></filterchain></loadfile>
    <expect property="a" is="bb"/>
  </target>

  <target name="testCatalogServesAntsValidator">
    <echo file="${dir}/d.dtd">&lt;!ELEMENT d EMPTY></echo>
    <echo file="${dir}/d.xml">&lt;!DOCTYPE d PUBLIC "-//D//EN" "absent.dtd">&lt;d/></echo>
    <xmlcatalog id="catalog"><dtd publicId="-//D//EN" location="${dir}/d.dtd"/></xmlcatalog>
    <xmlvalidate file="${dir}/d.xml"><xmlcatalog refid="catalog"/></xmlvalidate>
    <au:assertLogContains text="1 file(s) have been successfully validated"/>
  </target>

  <target name="testRedirectorServesAntsExec">
    <redirector id="redirector" outputproperty="a" inputstring="said"/>
    <asant><exec executable="cat"><redirector refid="redirector"/></exec></asant>
    <expect property="a" is="said"/>
  </target>

  <target name="testFilterByClassNameGetsProjectAndParameters">
    <property name="stamp" value="x"/>
    <loadfile property="a" srcfile="${dir}/in/a.txt">
      <filterchain>
        <filterreader classname="legacy.Library$Stamp" classpath="${legacy.jar}"><param name="n" value="y"/></filterreader>
      </filterchain>
    </loadfile>
    <expect property="a" is="xy"/>
  </target>

  <target name="testConditionalChildren">
    <names property="a">
      <string value="set" if:set="dir"/>
      <string value="unset" unless:set="dir"/>
      <string value="false" if:true="false"/>
    </names>
    <expect property="a" is="set"/>
  </target>

  <target name="testGlobalFiltersAndDefaultExcludes">
    <filter token="x" value="global"/>
    <defaultexcludes add="**/*.md"/>
    <asant><copy todir="${dir}/out" filtering="true"><fileset dir="${dir}/in"/></copy></asant>
    <defaultexcludes default="true"/>
    <names property="a"><fileset dir="${dir}/out"/></names>
    <loadfile property="b" srcfile="${dir}/out/a.txt"/>
    <expect property="a" is="a.txt,bb.txt"/>
    <expect property="b" is="a global"/>
  </target>
</project>
