<project name="greeting" default="greet" xmlns:g="urn:example:greeting">
  <property name="name" value="world"/>

  <target name="greet" description="Uses the deployed task">
    <g:greet name="${name}"/>
    <g:greet name="${name}" language="fr"/>
  </target>
</project>
