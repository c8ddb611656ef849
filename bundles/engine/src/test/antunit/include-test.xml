<project xmlns:au="antlib:org.apache.ant.antunit">
  <extension-point name="point"/>
  <include file="files/wrapper.xml"/>
  <include file="files/nameless.xml"/>

  <target name="testWhatAnIncludedFileImportsTakesThePrefixedName" depends="wrapper.which">
    <au:assertLogContains text="the imported one"/>
    <au:assertLogDoesntContain text="the included one"/>
  </target>

  <target name="testAnIncludedFileNeedsNoName" depends="point">
    <au:assertLogContains text="joined"/>
  </target>
</project>
