<project name="outer">
  <include file="included.xml"/>
  <import file="imported.xml"/>
</project>
