<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/javadoc"/>

  <presetdef name="showCommand">
    <javadoc executable="echo" destdir="${dir}/doc" classpath="${dir}/src"/>
  </presetdef>

  <target name="setUp">
    <echo file="${dir}/src/p/A.java">package p; public class A {}</echo>
    <echo file="${dir}/src/p/q/B.java">package p.q; public class B {}</echo>
    <echo file="${dir}/src/r/package.html">only text</echo>
  </target>

  <target name="tearDown">
    <delete dir="${dir}"/>
  </target>

  <target name="testWritesPagesThroughAnArgumentFile">
    <au:expectfailure expectedMessage="warnings">
      <javadoc sourcepath="${dir}/src" destdir="${dir}/the doc" useexternalfile="true" failonwarning="true">
        <bottom>first "line" \ of ${os.name}</bottom>
        <arg value="-J-XX:TieredStopAtLevel=1"/>
      </javadoc>
    </au:expectfailure>
    <loadfile property="page" srcFile="${dir}/the doc/p/q/B.html"/>
    <au:assertPropertyContains name="page" value="first &quot;line&quot; \ of ${os.name}"/>
  </target>

  <target name="testPackageNames">
    <showCommand sourcepath="${dir}/src" packagenames="p.*" excludepackagenames="p"/>
    <au:assertLogContains text="-sourcepath ${dir}/src p.q"/>
  </target>

  <target name="testPackageSet">
    <showCommand includenosourcepackages="true"><packageset dir="${dir}/src" excludes="p/q"/></showCommand>
    <au:assertLogContains text="-sourcepath ${dir}/src p r"/>
  </target>

  <target name="testFileSetTakesOnlySources">
    <showCommand><fileset dir="${dir}/src"/></showCommand>
    <au:assertLogContains text="${dir}/src/p/A.java ${dir}/src/p/q/B.java"/>
    <au:assertLogDoesntContain text="package.html"/>
  </target>

  <target name="testTagsGroupsAndLinks">
    <echo file="${dir}/tags.txt">filed:t:From a file</echo>
    <echo file="${dir}/list/package-list">x</echo>
    <showCommand sourcepath="${dir}/src" group="First p:p.q" linkoffline="there ${dir}/list" access="private" use="true">
      <tag name="todo" description="To do:" scope="methods,types"/>
      <tag name="hidden" enabled="false"/>
      <tag dir="${dir}" includes="tags.txt"/>
      <taglet name="T" path="${dir}"/>
      <link href="here"/>
    </showCommand>
    <au:assertLogContains text="-tag todo:tm:To do: -tag hidden:Xa -tag filed:t:From a file -taglet T -tagletpath ${dir}"/>
    <au:assertLogContains text="-linkoffline there file:${dir}/list/ -link here"/>
    <au:assertLogContains text="-group First p:p.q"/>
    <au:assertLogContains text="-private -use"/>
    <au:assertLogContains text="-version -author"/>
  </target>

  <target name="testDoclet">
    <showCommand modulenames="m,n"><doclet name="D" path="${dir}"><param name="-x" value="y"/></doclet></showCommand>
    <au:assertLogContains text="-doclet D -docletpath ${dir} -x y"/>
    <au:assertLogContains text="--module m,n"/>
    <au:assertLogDoesntContain text="-author"/>
  </target>

  <target name="testMistakes">
    <au:expectfailure expectedMessage="modules">
      <showCommand/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="destdir">
      <javadoc sourcepath="${dir}/src"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage=" 1">
      <showCommand executable="false" sourcepath="${dir}/src" failonerror="true"/>
    </au:expectfailure>
  </target>
</project>
