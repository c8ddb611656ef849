<project xmlns:au="antlib:org.apache.ant.antunit">
  <target name="suiteSetUp"><echo file="${trace}" append="true">[</echo></target>
  <target name="suiteTearDown"><echo file="${trace}" append="true">]</echo></target>
  <target name="setUp"><echo file="${trace}" append="true">(${dirty}</echo></target>
  <target name="tearDown"><echo file="${trace}" append="true">)</echo></target>

  <target name="test"><fail message="not a test"/></target>
  <target name="testPasses"><property name="dirty" value="!"/><echo>inner message</echo></target>
  <target name="testFailure"><property name="dirty" value="!"/><au:fail message="a &lt;failure&gt;"/></target>
  <target name="testError"><property name="dirty" value="!"/><fail message="an error"/></target>
</project>
