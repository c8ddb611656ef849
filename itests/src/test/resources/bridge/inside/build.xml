<project name="inside" default="compile">
  <!-- Run "compile", then with -lib lib-classes and -Dprobing=true, which makes "all" the default. -->
  <target name="compile">
    <mkdir dir="lib-classes"/>
    <mkdir dir="other-classes"/>
    <mkdir dir="task-classes"/>
    <javac srcdir="src" destdir="lib-classes" includeantruntime="true"/>
    <javac srcdir="other" destdir="other-classes" includeantruntime="true"/>
    <javac srcdir="tasks" destdir="task-classes" includeantruntime="true"/>
  </target>

  <macrodef name="greet">
    <attribute name="who"/>
    <sequential><echo>out: hello @{who}</echo></sequential>
  </macrodef>
  <macrodef name="refuse">
    <sequential><fail message="planned"/></sequential>
  </macrodef>

  <sequential xmlns:if="ant:if" if:set="probing">
    <taskdef name="probe" classname="probe.Probes$Probe" classpath="task-classes"/>
    <taskdef name="asant" classname="probe.Probes$AsAnt" classpath="task-classes"/>
    <probe what="targets"/>
  </sequential>

  <target name="all" depends="by-name,loaders,statics,threads,hidden,project"/>

  <target name="known">
    <echo message="out: known"/>
  </target>

  <target name="by-name">
    <asant>
      <pathconvert property="mapped"><string value="a"/><mapper classname="lib.Shelf$Upper"/></pathconvert>
      <resourcecount property="selected"><fileset dir="src"><custom classname="lib.Shelf$Nothing"/></fileset></resourcecount>
      <loadresource property="filtered">
        <string value="a&#10;b&#10;"/>
        <filterchain>
          <filterreader classname="lib.Shelf$Same"/>
          <filterreader classname="org.apache.tools.ant.filters.SortFilter">
            <param name="comparator" value="lib.Shelf$Backwards"/>
          </filterreader>
          <striplinebreaks/>
        </filterchain>
      </loadresource>
      <loadresource property="constant"><javaconstant name="lib.Shelf.CONSTANT"/></loadresource>
      <available property="available" classname="lib.Shelf"/>
      <condition property="method"><hasmethod classname="lib.Shelf$Upper" method="mapFileName"/></condition>
      <javac srcdir="src" destdir="task-classes" includeantruntime="false" compiler="lib.Shelf$Adapter"/>
      <refuse/>
    </asant>
    <echo>out: ${mapped} ${selected} ${filtered} ${constant} ${available} ${method}</echo>
    <xslt in="more.xml" out="more.txt" style="more.xml" force="true" processor="lib.Shelf$Processor"/>
    <presetdef name="versions"><fileset includes="**/Version.java"/></presetdef>
    <probe what="attributes" kind="lib.Shelf"><sources ant-type="versions" dir="src"/></probe>
  </target>

  <target name="loaders">
    <taskdef name="libloader" classname="lib.Shelf$Loader"/>
    <libloader/>
    <taskdef name="usual" classname="lib.Version" classpath="other-classes"/>
    <taskdef name="reversed" classname="lib.Version" classpath="other-classes" reverseloader="true"/>
    <usual/>
    <reversed/>
    <delete dir="later-classes"/>
    <mkdir dir="later-classes"/>
    <taskdef name="early" classname="late.Late" classpath="later-classes" onerror="ignore"/>
    <condition property="before" else="false"><typefound name="early"/></condition>
    <copy todir="later-classes"><fileset dir="other-classes"/></copy>
    <echo>out: found before it exists ${before}</echo>
    <early/>
    <probe what="loader"/>
    <probe what="system"/>
    <probe what="factory"/>
    <classloader classpath="other-classes"/>
    <taskdef name="late" classname="late.Late"/>
    <late/>
  </target>

  <target name="statics">
    <taskdef name="count" classname="probe.Probes$Count" classpath="task-classes"/>
    <count/>
    <antcall target="count-inherited"/>
    <antcall target="count-afresh"/>
    <antcall target="count-afresh"/>
    <count/>
    <antcall target="count-from-list"/>
    <taskdef name="recount" classname="probe.Probes$Count" classpath="task-classes" loaderref="counting"/>
    <taskdef name="count.on" classname="probe.Probes$Count" classpath="task-classes" loaderref="counting"/>
    <recount/>
    <count.on/>
  </target>

  <target name="count-inherited">
    <count/>
  </target>

  <target name="count-afresh">
    <taskdef name="count" classname="probe.Probes$Count" classpath="task-classes"/>
    <count/>
  </target>

  <target name="read-list">
    <typedef file="counting.xml" classpath="task-classes"/>
  </target>

  <target name="count-from-list" depends="read-list">
    <listed/>
    <antcall target="count-listed-afresh"/>
    <antcall target="count-listed-afresh"/>
    <listed/>
  </target>

  <target name="count-listed-afresh" depends="read-list">
    <antcall target="count-listed"/>
    <listed.too/>
    <listed/>
  </target>

  <target name="count-listed">
    <listed/>
  </target>

  <target name="threads">
    <typedef name="delegating" classname="probe.Probes$Delegating" classpath="task-classes"/>
    <condition property="delegated" else="false"><delegating/></condition>
    <echo>out: another thread could lock the condition: ${delegated}</echo>
  </target>

  <target name="hidden">
    <probe what="hidden"/>
    <condition property="any" else="none">
      <or>
        <available classname="org.osgi.framework.Bundle"/>
        <available classname="org.osgi.framework.Bundle" classpath="task-classes"/>
        <available classname="org.apache.felix.framework.Felix"/>
        <available classname="org.apache.commons.io.IOUtils"/>
        <available classname="dev.eciton.ant.bridge.internal.AntBridge"/>
        <available resource="org/osgi/framework/Bundle.class"/>
        <available resource="OSGI-INF"/>
      </or>
    </condition>
    <whichresource class="org.apache.tools.ant.Task" property="where"/>
    <condition property="in.jar"><matches string="${where}" pattern="^jar:file:.*/lib/ant.jar!"/></condition>
    <available classname="com.sun.tools.javac.Main" property="javac"/>
    <echo>out: ${any} ${in.jar} ${javac}</echo>
  </target>

  <target name="project">
    <probe what="project"/>
    <probe what="parse"/>
    <probe what="logger"/>
    <fileset id="changed.files" dir="src"/>
    <patternset id="changed.patterns" includes="nothing"/>
    <probe what="change"/>
    <pathconvert property="by.patterns">
      <fileset dir="other"><patternset refid="changed.patterns"/></fileset>
      <flattenmapper/>
    </pathconvert>
    <probe what="listen"/>
    <resourcecount property="count" refid="changed.files"/>
    <echo>out: ${count} ${by.patterns} ${heard}</echo>
    <probe what="expander"/>
    <echo>out: $[count] ${count} $${count}</echo>
  </target>
</project>
