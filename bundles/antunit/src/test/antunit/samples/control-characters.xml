<project>
  <target name="testNoise">
    <echo file="${trace}">noise=a\u0001b\u0000]]&gt;\ud800</echo>
    <property file="${trace}"/>
    <echo>${noise}</echo>
    <fail message="${noise}"/>
  </target>
</project>
