<project xmlns:au="antlib:org.apache.ant.antunit">
  <import file="files/outer.xml" as="given"/>

  <target name="testAnImportsPrefixPassesToWhatItReads" depends="given.included.hello,given.bye,bye">
    <au:assertLogContains text="hello"/>
    <au:assertLogContains text="bye"/>
  </target>
</project>
