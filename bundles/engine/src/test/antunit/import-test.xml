<project xmlns:au="antlib:org.apache.ant.antunit">
  <extension-point name="point"/>
  <import file="files/absent.xml" optional="true"/>
  <import as="first" prefixSeparator="::"><file file="${ant.file}/../files/imported.xml"/></import>
  <import file="files/imported.xml" as="second"/>
  <bindtargets targets="bound, first::bye" extensionPoint="point"/>
  <bindtargets targets="bound" extensionPoint="nowhere" onMissingExtensionPoint="ignore"/>

  <target name="bound"><echo>was bound</echo></target>

  <target name="testBoundTargetsRunWithTheirPoint" depends="point">
    <au:assertLogContains text="was bound"/>
    <au:assertLogContains text="bye"/>
  </target>

  <target name="testAFileIsImportedOnce">
    <au:expectfailure expectedMessage="second.bye"><antcall target="second.bye"/></au:expectfailure>
  </target>

  <target name="testImportingAndBindingAreForTheTopLevel">
    <au:expectfailure><import file="files/included.xml"/></au:expectfailure>
    <au:expectfailure><bindtargets targets="bound" extensionPoint="point"/></au:expectfailure>
  </target>

  <macrodef name="refused">
    <attribute name="naming"/>
    <text name="content"/>
    <sequential>
      <echo file="${antunit.tmpdir}/import-test/build.xml">&lt;project>@{content}&lt;/project></echo>
      <au:expectfailure expectedMessage="@{naming}"><ant antfile="${antunit.tmpdir}/import-test/build.xml"/></au:expectfailure>
    </sequential>
  </macrodef>

  <target name="testFaultsOfFormNameTheCulprit">
    <refused naming="absent.xml"><![CDATA[<import file="absent.xml"/>]]></refused>
    <refused naming="twin"><![CDATA[<target name="twin"/><target name="twin"/>]]></refused>
    <refused naming="nowhere"><![CDATA[<target name="t" extensionOf="nowhere"/>]]></refused>
    <refused naming="plain"><![CDATA[<target name="plain"/><target name="t" extensionOf="plain"/>]]></refused>
    <refused naming="comma"><![CDATA[<target name="a"/><target name="comma" depends="a,,a"/>]]></refused>
    <refused naming="extension-point"><![CDATA[<extension-point name="p"><echo/></extension-point>]]></refused>
  </target>
</project>
