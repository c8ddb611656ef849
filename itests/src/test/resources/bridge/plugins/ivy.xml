<project default="use" xmlns:ivy="antlib:org.apache.ivy.ant" xmlns:old="urn:old-ivy">
  <taskdef resource="org/apache/ivy/ant/antlib.xml" uri="antlib:org.apache.ivy.ant" classpath="${plugins}/ivy.jar"/>

  <target name="repository">
    <delete dir="out"/>
    <mkdir dir="out/classes"/>
    <javac srcdir="src" destdir="out/classes" includeantruntime="false"/>
    <jar destfile="out/repository/shop/till-1.0.jar" basedir="out/classes"/>
  </target>

  <target name="use" depends="repository">
    <ivy:settings file="ivysettings.xml"/>
    <ivy:cachepath pathid="compile.path" organisation="shop" module="till" revision="1.+" inline="true"/>
    <ivy:cachefileset setid="jars" organisation="shop" module="till" revision="1.+" inline="true"/>
    <mkdir dir="out/client"/>
    <javac srcdir="client" destdir="out/client" classpathref="compile.path" includeantruntime="false"/>
    <java classname="Client" failonerror="true">
      <classpath><path refid="compile.path"/><pathelement location="out/client"/></classpath>
    </java>
    <copy todir="out/lib" flatten="true"><fileset refid="jars"/></copy>
  </target>

  <!-- Ivy keeps its results under fixed ids, so each version needs a project of its own. -->
  <target name="versions" depends="repository">
    <taskdef resource="org/apache/ivy/ant/antlib.xml" uri="urn:old-ivy" classpath="${plugins}/ivy-old.jar"/>
    <antcall target="old"/>
    <ivy:settings file="ivysettings.xml"/>
    <ivy:cachepath pathid="found" organisation="shop" module="till" revision="1.0" inline="true"/>
    <echo>out: ${toString:found}</echo>
  </target>

  <target name="old">
    <old:settings file="ivysettings.xml"/>
    <old:cachepath pathid="found" organisation="shop" module="till" revision="1.0" inline="true"/>
    <echo>out: ${toString:found}</echo>
  </target>
</project>
