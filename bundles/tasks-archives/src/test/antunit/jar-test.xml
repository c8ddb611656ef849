<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="base.xml"/>

  <target name="testDefaultManifest">
    <jar destfile="${jar}" basedir="${in}"/>
    <au:assertLogContains text="Building jar: ${jar}"/>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF a.txt sub/b.txt"/>
    <assertManifest is="Manifest-Version: 1.0||"/>
    <au:assertResourceContains resource="${out}/META-INF/MANIFEST.MF" value="Created-By: "/>
  </target>

  <target name="testInlineManifest">
    <jar destfile="${jar}">
      <manifest>
        <attribute name="Main-Class" value="a.B"/>
        <section name="a/"><attribute name="Sealed" value="true"/></section>
      </manifest>
      <manifest><attribute name="Second" value="2"/></manifest>
    </jar>
    <au:assertLogContains text="Building MANIFEST-only jar: ${jar}"/>
    <assertManifest is="Manifest-Version: 1.0|Main-Class: a.B|Second: 2||Name: a/|Sealed: true||"/>
  </target>

  <target name="testFileWinsOverInlineWhichWinsOverFileSets">
    <echo file="${in}/META-INF/MANIFEST.MF" message="A: set&#10;B: set&#10;C: set&#10;"/>
    <echo file="${work}/m.mf" message="C: file&#10;"/>
    <jar destfile="${jar}" basedir="${in}" manifest="${work}/m.mf" filesetmanifest="merge">
      <manifest><attribute name="B" value="inline"/><attribute name="C" value="inline"/></manifest>
    </jar>
    <assertManifest is="Manifest-Version: 1.0|A: set|B: inline|C: file||"/>
  </target>

  <target name="testFileSetManifestIsSkippedByDefault">
    <echo file="${in}/META-INF/MANIFEST.MF" message="A: set&#10;"/>
    <jar destfile="${jar}" basedir="${in}" duplicate="fail"/>
    <assertManifest is="Manifest-Version: 1.0||"/>
  </target>

  <target name="testMergeWithoutMain">
    <jar destfile="${zip}">
      <manifest><attribute name="A" value="1"/><section name="s"><attribute name="B" value="2"/></section></manifest>
    </jar>
    <jar destfile="${jar}" filesetmanifest="mergewithoutmain">
      <zipfileset src="${zip}"/>
      <manifest><attribute name="C" value="3"/></manifest>
    </jar>
    <assertManifest is="Manifest-Version: 1.0|C: 3||Name: s|B: 2||"/>
  </target>

  <target name="testClassPathAttributes">
    <echo file="${work}/m.mf" message="Class-Path: file.jar&#10;"/>
    <presetdef name="both">
      <jar destfile="${jar}" manifest="${work}/m.mf"><manifest><attribute name="Class-Path" value="inline.jar"/></manifest></jar>
    </presetdef>
    <both/>
    <assertManifest is="Manifest-Version: 1.0|Class-Path: file.jar||"/>
    <both mergeClassPathAttributes="true"/>
    <assertManifest is="Manifest-Version: 1.0|Class-Path: file.jar|Class-Path: inline.jar||"/>
    <delete file="${jar}"/>
    <both mergeClassPathAttributes="true" flattenAttributes="true"/>
    <assertManifest is="Manifest-Version: 1.0|Class-Path: file.jar inline.jar||"/>
  </target>

  <target name="testManifestEncoding">
    <echo file="${work}/m.mf" encoding="ISO-8859-1" message="By: Zoë&#10;"/>
    <jar destfile="${jar}" manifest="${work}/m.mf" manifestencoding="ISO-8859-1"/>
    <assertManifest is="Manifest-Version: 1.0|By: Zoë||"/>
  </target>

  <target name="testBadManifestFile">
    <au:expectfailure expectedMessage="m.mf">
      <jar destfile="${jar}" manifest="${work}/m.mf"/>
    </au:expectfailure>
    <echo file="${work}/m.mf" message="no separator&#10;"/>
    <au:expectfailure expectedMessage="${work}/m.mf">
      <jar destfile="${jar}" manifest="${work}/m.mf"/>
    </au:expectfailure>
  </target>

  <target name="testOnlyAChangedManifestRebuilds">
    <presetdef name="make">
      <jar destfile="${jar}" basedir="${in}"><manifest><attribute name="A" value="1"/></manifest></jar>
    </presetdef>
    <make/>
    <assertUntouched file="${jar}"><make/><make update="true"/></assertUntouched>
    <jar destfile="${jar}" basedir="${in}"><manifest><attribute name="B" value="2"/></manifest></jar>
    <assertManifest is="Manifest-Version: 1.0|B: 2||"/>
  </target>

  <target name="testUpdateMergesIntoTheOldManifest">
    <jar destfile="${jar}" basedir="${in}">
      <manifest><attribute name="Old" value="1"/><attribute name="Both" value="1"/></manifest>
    </jar>
    <jar destfile="${jar}" update="true">
      <manifest><attribute name="New" value="2"/><attribute name="Both" value="2"/></manifest>
    </jar>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF a.txt sub/b.txt"/>
    <assertManifest is="Manifest-Version: 1.0|Old: 1|Both: 2|New: 2||"/>
  </target>

  <target name="testWhenManifestOnly">
    <jar destfile="${jar}" basedir="${in}/empty" whenmanifestonly="skip"/>
    <au:expectfailure expectedMessage="${jar}">
      <jar destfile="${jar}" basedir="${in}/empty" whenmanifestonly="fail"/>
    </au:expectfailure>
    <au:assertFileDoesntExist file="${jar}"/>
    <jar destfile="${jar}" basedir="${in}/empty" whenempty="skip"/>
    <au:assertLogContains text="manifest"/>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF"/>
  </target>

  <target name="testMetaInf">
    <jar destfile="${jar}"><metainf dir="${in}/sub"/></jar>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF META-INF/b.txt"/>
  </target>

  <target name="testServices">
    <jar destfile="${jar}">
      <service type="a.One" provider="b.First"/>
      <service type="a.Two"><provider classname="b.X"/><provider classname="b.Y"/></service>
    </jar>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF META-INF/services/a.One META-INF/services/a.Two"/>
    <assertText file="${out}/META-INF/services/a.Two" is="b.X&#10;b.Y"/>
    <au:expectfailure expectedMessage="provider">
      <jar destfile="${jar}"><service type="a.One"/></jar>
    </au:expectfailure>
    <au:expectfailure expectedMessage="type">
      <jar destfile="${jar}"><service provider="b.X"/></jar>
    </au:expectfailure>
  </target>

  <target name="testIndex">
    <jar destfile="${work}/lib/other.jar"><zipfileset dir="${in}/sub" prefix="x/y"/></jar>
    <jar destfile="${jar}" basedir="${in}" includes="**/*.txt" index="true">
      <manifest><attribute name="Class-Path" value="lib/other.jar"/></manifest>
      <indexjars><pathelement location="${work}/lib/other.jar"/></indexjars>
    </jar>
    <unjar src="${jar}" dest="${out}"/>
    <assertText file="${out}/META-INF/INDEX.LIST"
                is="JarIndex-Version: 1.0&#10;&#10;test.jar&#10;sub&#10;a.txt&#10;&#10;lib/other.jar&#10;x&#10;x/y&#10;&#10;"/>
  </target>

  <target name="testIndexMetaInfAndMapper">
    <zip destfile="${zip}" basedir="${in}/sub"/>
    <jar destfile="${jar}" index="true" indexMetaInf="true">
      <indexjars><pathelement location="${zip}"/></indexjars>
      <indexjarsmapper><mergemapper to="mapped.jar"/></indexjarsmapper>
    </jar>
    <unjar src="${jar}" dest="${out}"/>
    <assertText file="${out}/META-INF/INDEX.LIST"
                is="JarIndex-Version: 1.0&#10;&#10;test.jar&#10;META-INF&#10;&#10;mapped.jar&#10;b.txt&#10;&#10;"/>
  </target>

  <target name="testStrict">
    <jar destfile="${jar}" strict="warn"/>
    <au:assertLogContains level="warning" text="Implementation-Title"/>
    <au:expectfailure expectedMessage="Implementation-Vendor">
      <jar destfile="${zip}" strict="fail"/>
    </au:expectfailure>
    <jar destfile="${zip}" strict="fail">
      <manifest>
        <attribute name="Implementation-Title" value="t"/>
        <attribute name="Implementation-Version" value="1"/>
        <attribute name="Implementation-Vendor" value="v"/>
      </manifest>
    </jar>
  </target>

  <target name="testWarLayout">
    <war destfile="${jar}" webxml="${in}/a.txt">
      <lib dir="${in}/sub"/>
      <classes dir="${in}/sub"/>
      <webinf dir="${in}/sub"/>
      <zipfileset file="${in}/sub/b.txt" fullpath="WEB-INF/web.xml"/>
    </war>
    <au:assertLogContains text="include a second WEB-INF/web.xml which will be ignored."/>
    <assertEntries of="${jar}"
                   files="META-INF/MANIFEST.MF WEB-INF/b.txt WEB-INF/classes/b.txt WEB-INF/lib/b.txt WEB-INF/web.xml"/>
    <assertText file="${out}/WEB-INF/web.xml" is="alpha"/>
  </target>

  <target name="testWarNeedsADescriptor">
    <au:expectfailure expectedMessage="WEB-INF/web.xml">
      <war destfile="${zip}" basedir="${in}"/>
    </au:expectfailure>
    <war destfile="${jar}" basedir="${in}" needxmlfile="false"/>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF a.txt sub/b.txt"/>
  </target>

  <target name="testEar">
    <ear destfile="${jar}" appxml="${in}/a.txt"><archives dir="${in}/sub"/></ear>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF META-INF/application.xml b.txt"/>
    <au:expectfailure expectedMessage="appxml">
      <ear destfile="${zip}" basedir="${in}"/>
    </au:expectfailure>
  </target>

  <target name="testServiceHasNoFolderEntry">
    <jar destfile="${jar}"><service type="a.B" provider="c.D"/></jar>
    <au:assertNestedResourceExists><zipentry zipfile="${jar}" name="META-INF/services/a.B"/></au:assertNestedResourceExists>
    <au:assertNestedResourceDoesntExist><zipentry zipfile="${jar}" name="META-INF/services/"/></au:assertNestedResourceDoesntExist>
  </target>

  <target name="testNestedManifestTakesAnyNameAndLineBreaks">
    <jar destfile="${jar}">
      <manifest><attribute name="build.number" value="7"/><attribute name="A" value="one&#10; two"/></manifest>
    </jar>
    <assertManifest is="Manifest-Version: 1.0|build.number: 7|A: one&#10; two||"/>
  </target>

  <target name="testUpdateReplacesAMalformedManifest">
    <echo file="${in}/META-INF/MANIFEST.MF" message="A: 1&#10;no colon&#10;"/>
    <zip destfile="${jar}" basedir="${in}"/>
    <jar destfile="${jar}" update="true"><manifest><attribute name="B" value="2"/></manifest></jar>
    <assertEntries of="${jar}" files="META-INF/MANIFEST.MF a.txt sub/b.txt"/>
    <assertManifest is="Manifest-Version: 1.0|B: 2||"/>
  </target>

  <target name="testMergeWithoutMainDropsTheDefaultAttributes">
    <jar destfile="${jar}" filesetmanifest="mergewithoutmain"><manifest><attribute name="A" value="1"/></manifest></jar>
    <unjar src="${jar}" dest="${out}"/>
    <au:assertResourceDoesntContain resource="${out}/META-INF/MANIFEST.MF" value="Created-By"/>
  </target>

  <target name="testStrictLooksAtTheNestedManifestOnly">
    <echo file="${work}/m.mf" message="Implementation-Title: t&#10;Implementation-Version: 1&#10;Implementation-Vendor: v&#10;"/>
    <au:expectfailure expectedMessage="Implementation-Title">
      <jar destfile="${jar}" manifest="${work}/m.mf" strict="fail"/>
    </au:expectfailure>
  </target>

  <target name="testIndexWithFilesOnlyListsNoFolder">
    <jar destfile="${jar}" basedir="${in}" index="true" filesonly="true"/>
    <unjar src="${jar}" dest="${out}"/>
    <assertText file="${out}/META-INF/INDEX.LIST" is="JarIndex-Version: 1.0&#10;&#10;test.jar&#10;a.txt&#10;&#10;"/>
  </target>

  <target name="testDescriptorInBasedirWinsInAWarButNotInAnEar">
    <echo file="${in}/WEB-INF/web.xml" message="web"/>
    <echo file="${in}/META-INF/application.xml" message="app"/>
    <war destfile="${jar}" basedir="${in}" webxml="${in}/a.txt"/>
    <ear destfile="${zip}" basedir="${in}" appxml="${in}/a.txt"/>
    <unzip src="${jar}" dest="${out}/war"/>
    <unzip src="${zip}" dest="${out}/ear"/>
    <assertText file="${out}/war/WEB-INF/web.xml" is="web"/>
    <assertText file="${out}/ear/META-INF/application.xml" is="alpha"/>
  </target>
</project>
