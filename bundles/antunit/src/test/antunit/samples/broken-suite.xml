<project>
  <target name="suiteSetUp"><fail message="no fixture"/></target>
  <target name="suiteTearDown"><echo file="${trace}">torn down</echo></target>
  <target name="testNeverRuns"><fail message="ran"/></target>
</project>
