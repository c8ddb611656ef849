<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/javac"/>

  <target name="tearDown">
    <delete dir="${dir}"/>
  </target>

  <target name="testRuntimeIsTheApiAndNeverTheLauncher">
    <echo file="${dir}/task/Own.java">public class Own extends dev.eciton.api.Task {}</echo>
    <echo file="${dir}/leak/Leak.java">class Leak { org.osgi.framework.Bundle bundle; }</echo>
    <au:expectfailure expectedMessage="Compile failed">
      <javac srcdir="${dir}/task" includeantruntime="false"/>
    </au:expectfailure>
    <javac srcdir="${dir}/task" includeantruntime="true"/>
    <au:assertFileExists file="${dir}/task/Own.class"/>
    <au:expectfailure expectedMessage="Compile failed">
      <javac srcdir="${dir}/leak" includeantruntime="false"/>
    </au:expectfailure>
  </target>

  <target name="testNoJarStaysOpen">
    <echo file="${dir}/proc/Idle.java">
      import javax.annotation.processing.*;
      @SupportedAnnotationTypes("*")
      public class Idle extends AbstractProcessor {
        public boolean process(java.util.Set types, RoundEnvironment round) { return false; }
      }
    </echo>
    <javac srcdir="${dir}/proc" release="11" includeantruntime="false"/>
    <jar destfile="${dir}/idle.jar" basedir="${dir}/proc" includes="*.class">
      <service type="javax.annotation.processing.Processor" provider="Idle"/>
    </jar>
    <echo file="${dir}/good/Good.java">class Good extends Idle {}</echo>
    <echo file="${dir}/bad/Bad.java">class Bad extends Idle { Missing missing; }</echo>
    <javac srcdir="${dir}/good" classpath="${dir}/idle.jar" release="11" includeantruntime="false">
      <compilerarg line="-processor Idle"/>
    </javac>
    <javac srcdir="${dir}/bad" classpath="${dir}/idle.jar" includeantruntime="false" failonerror="false"/>
    <au:assertLogContains text="annotation processor 'Idle'"/>
    <exec executable="sh" os="Linux" outputproperty="open" failonerror="true"><arg value="-c"/><arg value="ls -l /proc/$PPID/fd/ || true"/></exec>
    <au:assertFalse><matches string="${open}" pattern="idle\.jar|ct\.sym"/></au:assertFalse>
  </target>
</project>
