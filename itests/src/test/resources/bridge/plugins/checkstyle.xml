<project default="check" xmlns:cs="antlib:com.puppycrawl.tools.checkstyle.ant">
  <path id="checkstyle"><fileset dir="${checkstyle}"/></path>
  <taskdef resource="com/puppycrawl/tools/checkstyle/ant/antlib.xml" uri="antlib:com.puppycrawl.tools.checkstyle.ant"
           classpathref="checkstyle"/>

  <target name="check">
    <fileset id="sources" dir="src"/>
    <cs:checkstyle config="rules.xml">
      <fileset refid="sources"/>
      <formatter type="plain"/>
    </cs:checkstyle>
  </target>
</project>
