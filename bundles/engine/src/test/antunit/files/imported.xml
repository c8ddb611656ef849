<project name="imported">
  <target name="bye"><echo>bye</echo></target>
</project>
