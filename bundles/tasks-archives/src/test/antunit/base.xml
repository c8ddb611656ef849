<project name="archives-base" xmlns:au="antlib:org.apache.ant.antunit">
  <property name="work" location="${antunit.tmpdir}/archives"/>
  <property name="in" location="${work}/in"/>
  <property name="out" location="${work}/out"/>
  <property name="zip" location="${work}/test.zip"/>
  <property name="jar" location="${work}/test.jar"/>
  <property name="tar" location="${work}/test.tar"/>
  <property name="past" value="1500000000000"/>
  <property name="later" value="1500000060000"/>

  <target name="setUp">
    <mkdir dir="${in}/sub"/>
    <mkdir dir="${in}/empty"/>
    <echo file="${in}/a.txt">alpha</echo>
    <echo file="${in}/sub/b.txt">beta</echo>
    <touch millis="${past}"><fileset dir="${in}"/></touch>
  </target>

  <target name="tearDown">
    <delete dir="${work}" followsymlinks="false" removeNotFollowedSymlinks="true"/>
    <delete dir="${work}"/>
  </target>

  <!-- Asserts the files below a folder: sorted, with spaces between. -->
  <macrodef name="assertTree">
    <attribute name="dir" default="${out}"/>
    <attribute name="files"/>
    <sequential>
      <local name="found"/>
      <pathconvert property="found" pathsep=" " dirsep="/">
        <sort><fileset dir="@{dir}" defaultexcludes="false"/></sort>
        <map from="@{dir}/" to=""/>
      </pathconvert>
      <au:assertEquals expected="@{files}" actual="${found}"/>
    </sequential>
  </macrodef>

  <!-- Unpacks a zip into an emptied ${out}, and asserts its files. -->
  <macrodef name="assertEntries">
    <attribute name="of" default="${zip}"/>
    <attribute name="files"/>
    <sequential>
      <delete dir="${out}"/>
      <unzip src="@{of}" dest="${out}"/>
      <assertTree files="@{files}"/>
    </sequential>
  </macrodef>

  <!-- Asserts a file's whole text, with | for CRLF. -->
  <macrodef name="assertText">
    <attribute name="file"/>
    <attribute name="is"/>
    <sequential>
      <local name="found"/>
      <loadfile property="found" srcfile="@{file}" encoding="UTF-8">
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="(Ant-Version|Created-By): [^\r]*\r\n" replace="" flags="g"/>
            <replaceregex pattern="\r\n" replace="|" flags="g"/>
          </tokenfilter>
        </filterchain>
      </loadfile>
      <au:assertEquals expected="@{is}" actual="${found}"/>
    </sequential>
  </macrodef>

  <!-- Asserts the manifest of ${jar}, without the attributes that name the tool. -->
  <macrodef name="assertManifest">
    <attribute name="is"/>
    <sequential>
      <unjar src="${jar}" dest="${out}"/>
      <assertText file="${out}/META-INF/MANIFEST.MF" is="@{is}"/>
    </sequential>
  </macrodef>

  <macrodef name="assertTime">
    <attribute name="file"/>
    <attribute name="is"/>
    <sequential>
      <au:assertTrue message="@{file} should have the time @{is}">
        <islastmodified millis="@{is}" mode="equals"><file file="@{file}"/></islastmodified>
      </au:assertTrue>
    </sequential>
  </macrodef>

  <macrodef name="assertUntouched">
    <attribute name="file"/>
    <element name="by" implicit="true"/>
    <sequential>
      <touch file="@{file}" millis="1600000000000"/>
      <by/>
      <assertTime file="@{file}" is="1600000000000"/>
    </sequential>
  </macrodef>

  <macrodef name="change">
    <attribute name="file"/>
    <attribute name="text"/>
    <attribute name="time" default="${later}"/>
    <sequential>
      <echo file="${in}/@{file}" message="@{text}"/>
      <touch file="${in}/@{file}" millis="@{time}"/>
    </sequential>
  </macrodef>

  <!-- Asserts the names of a zip's files as they are stored: sorted, with spaces between. -->
  <macrodef name="assertNames">
    <attribute name="of" default="${zip}"/>
    <attribute name="are"/>
    <sequential>
      <local name="found"/>
      <pathconvert property="found" pathsep=" ">
        <zipfileset src="@{of}" encoding="UTF-8"/>
        <map from="@{of}:" to=""/>
      </pathconvert>
      <au:assertEquals expected="@{are}" actual="${found}"/>
    </sequential>
  </macrodef>
</project>
