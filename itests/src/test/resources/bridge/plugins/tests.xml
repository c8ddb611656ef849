<project xmlns:jacoco="antlib:org.jacoco.ant">
  <path id="junit4"><fileset dir="${plugins}" includes="junit.jar hamcrest-core.jar"/><pathelement location="out/classes"/></path>
  <path id="junit5"><fileset dir="${plugins}" includes="junit-platform-*.jar"/><pathelement location="out/classes"/></path>

  <macrodef name="compile">
    <attribute name="tests"/>
    <sequential>
      <delete dir="out"/>
      <mkdir dir="out/classes"/>
      <javac srcdir="src:@{tests}" destdir="out/classes" classpathref="@{tests}" debug="true" includeantruntime="false"/>
    </sequential>
  </macrodef>

  <target name="junit4">
    <compile tests="junit4"/>
    <junit fork="${fork}" printsummary="true" failureproperty="failed">
      <classpath refid="junit4"/>
      <formatter type="xml"/>
      <batchtest todir="out"><fileset dir="junit4"/></batchtest>
    </junit>
    <junitreport todir="out">
      <fileset dir="out" includes="TEST-*.xml"/>
      <report format="noframes" todir="out"/>
    </junitreport>
    <fail if="failed" message="Tests failed"/>
  </target>

  <target name="junit5">
    <compile tests="junit5"/>
    <junitlauncher printsummary="true" haltonfailure="true" xmlns:if="ant:if">
      <classpath refid="junit5"/>
      <test name="shop.TillTest" outputdir="out">
        <listener type="legacy-xml" sendSysOut="true"/>
        <fork if:true="${fork}"/>
      </test>
    </junitlauncher>
  </target>

  <target name="coverage">
    <taskdef resource="org/jacoco/ant/antlib.xml" uri="antlib:org.jacoco.ant" classpath="${plugins}/org.jacoco.ant-nodeps.jar"/>
    <compile tests="junit4"/>
    <jacoco:coverage destfile="out/jacoco.exec">
      <junit fork="true"><classpath refid="junit4"/><test name="shop.TillTest"/></junit>
    </jacoco:coverage>
    <fileset id="classes" dir="out/classes" includes="**/Till.class"/>
    <jacoco:report>
      <executiondata><file file="out/jacoco.exec"/></executiondata>
      <structure name="shop"><classfiles><fileset refid="classes"/></classfiles></structure>
      <csv destfile="out/coverage.csv"/>
    </jacoco:report>
  </target>
</project>
