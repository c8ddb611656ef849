<project xmlns:au="antlib:org.apache.ant.antunit">
  <target name="testReceived">
    <au:assertReferenceSet refid="renamed"/>
    <au:assertReferenceSet refid="mapped.two"/>
    <au:assertFalse><isreference refid="kept.back"/></au:assertFalse>
    <au:assertFalse><isset property="work"/></au:assertFalse>
  </target>
</project>
