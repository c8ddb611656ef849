<project name="tools">
  <!-- "jars" is the tool's class path. Without "on.lib" it is given to the definition; with it, the tool is on -lib. -->
  <path id="tool" path="${jars}"/>
  <path id="nothing"/>
  <condition property="path" value="nothing" else="tool"><isset property="on.lib"/></condition>
  <delete dir="out"/>
  <mkdir dir="out"/>

  <target name="ecj">
    <javac srcdir="java" destdir="out" source="17" target="17" includeantruntime="false"
           compiler="org.eclipse.jdt.core.JDTCompilerAdapter">
      <compilerclasspath refid="${path}"/>
    </javac>
    <java classname="Main" classpath="out" failonerror="true"/>
    <javac srcdir="faulty" destdir="out" source="17" target="17" includeantruntime="false"
           compiler="org.eclipse.jdt.core.JDTCompilerAdapter" failonerror="false" errorproperty="failed">
      <compilerclasspath refid="${path}"/>
    </javac>
    <available property="written" file="out/Faulty.class"/>
    <echo>out: failed ${failed}, written ${written}</echo>
  </target>

  <target name="xjc">
    <taskdef name="xjc" classname="com.sun.tools.xjc.XJCTask" classpathref="${path}"/>
    <xjc schema="note.xsd" destdir="out" package="notes" fork="true" header="false"/>
    <pathconvert property="made" pathsep=" "><sort><fileset dir="out"/></sort><flattenmapper/></pathconvert>
    <echo>out: ${made}</echo>
  </target>

  <target name="groovy">
    <taskdef name="groovyc" classname="org.codehaus.groovy.ant.Groovyc" classpathref="${path}"/>
    <taskdef name="groovy" classname="org.codehaus.groovy.ant.Groovy" classpathref="${path}"/>
    <groovyc srcdir="groovy" destdir="out" fork="true" classpathref="tool"/>
    <groovy classpath="out">
      assert project.buildListeners.firstElement().messageOutputLevel == 2
      ant.echo(message: "out: " + new Greeter().greet(project.name))
    </groovy>
    <copy todir="groovy-home/lib" flatten="true"><path refid="tool"/></copy>
    <groovy fork="true" classpathref="tool">
      println "out: forked " + 6 * 7
    </groovy>
  </target>

  <target name="wsimport">
    <taskdef name="wsimport" classname="com.sun.tools.ws.ant.WsImport" classpathref="${path}"/>
    <wsimport wsdl="clock.wsdl" destdir="out" package="inside"/>
    <wsimport wsdl="clock.wsdl" destdir="out" package="forked" fork="true"/>
    <pathconvert property="made" pathsep=" ">
      <sort><fileset dir="out" includes="*/Clock*.class"/></sort>
      <packagemapper from="${basedir}/out/*.class" to="*"/>
    </pathconvert>
    <echo>out: ${made}</echo>
  </target>

  <target name="iajc">
    <taskdef resource="org/aspectj/tools/ant/taskdefs/aspectjTaskdefs.properties" classpathref="${path}"/>
    <iajc sourceroots="aspects" destdir="out/inside" source="17" target="17" classpathref="tool"/>
    <java classname="Woven" classpath="out/inside:${jars}" failonerror="true"/>
    <iajc sourceroots="aspects" destdir="out/forked" source="17" target="17" classpathref="tool" fork="true"
          forkclasspathref="${path}"/>
    <java classname="Woven" classpath="out/forked:${jars}" failonerror="true"/>
  </target>
</project>
