<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/javac"/>

  <presetdef name="compile">
    <javac srcdir="${dir}/src" destdir="${dir}/out" includeantruntime="false"/>
  </presetdef>

  <macrodef name="classText">
    <attribute name="property"/>
    <sequential>
      <loadfile property="@{property}" srcFile="${dir}/out/p/A.class" encoding="ISO-8859-1"/>
    </sequential>
  </macrodef>

  <target name="setUp">
    <mkdir dir="${dir}/out"/>
    <echo file="${dir}/src/p/A.java">package p; public class A { int f(int number) { return number; } }</echo>
  </target>

  <target name="tearDown">
    <delete dir="${dir}"/>
  </target>

  <target name="testCompilesOnlyWhatIsStale">
    <echo file="${dir}/src/p/B.java">package p; class B {}</echo>
    <echo file="${dir}/src/p/notes.txt">not Java</echo>
    <compile updatedProperty="first" errorProperty="error" listfiles="true"/>
    <au:assertLogContains text="Compiling 2 source files to ${dir}/out"/>
    <au:assertLogContains text="${dir}/src/p/B.java"/>
    <compile updatedProperty="second"/>
    <touch file="${dir}/out/p/B.class" millis="1000000"/>
    <compile updatedProperty="third"/>
    <au:assertLogContains text="Compiling 1 source file to"/>
    <au:assertPropertyEquals name="first" value="true"/>
    <au:assertFalse><isset property="error"/></au:assertFalse>
    <au:assertFalse><isset property="second"/></au:assertFalse>
    <au:assertPropertyEquals name="third" value="true"/>
  </target>

  <target name="testErrors">
    <echo file="${dir}/src/p/B.java">package p; class B { Missing m; }</echo>
    <au:expectfailure expectedMessage="Compile failed; see the compiler error output for details.">
      <compile/>
    </au:expectfailure>
    <compile failonerror="false" errorProperty="error" updatedProperty="updated"/>
    <au:assertLogContains level="warning" text="B.java:1: error"/>
    <au:assertPropertyEquals name="error" value="true"/>
    <au:assertFalse><isset property="updated"/></au:assertFalse>
  </target>

  <target name="testWithoutDestdir">
    <javac srcdir="${dir}/src" includeantruntime="false"/>
    <au:assertFileExists file="${dir}/src/p/A.class"/>
  </target>

  <target name="testSeveralFoldersAndPatterns">
    <echo file="${dir}/more/q/C.java">package q; class C {}</echo>
    <echo file="${dir}/more/q/Broken.java">broken</echo>
    <compile excludes="**/Broken.java"><src path="${dir}/more"/></compile>
    <au:assertFileExists file="${dir}/out/p/A.class"/>
    <au:assertFileExists file="${dir}/out/q/C.class"/>
  </target>

  <target name="testSourcepathFindsExcludedSourcesUnlessEmpty">
    <echo file="${dir}/src/p/B.java">package p; class B extends A {}</echo>
    <au:expectfailure expectedMessage="Compile failed">
      <compile includes="**/B.java" sourcepath=""/>
    </au:expectfailure>
    <compile includes="**/B.java"/>
    <au:assertFileExists file="${dir}/out/p/A.class"/>
  </target>

  <target name="testClasspath">
    <compile/>
    <echo file="${dir}/more/B.java">class B extends p.A {}</echo>
    <path id="library" location="${dir}/out"/>
    <au:expectfailure expectedMessage="Compile failed">
      <javac srcdir="${dir}/more" destdir="${dir}/out" includeDestClasses="false" includeantruntime="false"/>
    </au:expectfailure>
    <javac srcdir="${dir}/more" classpathref="library" includeantruntime="false">
      <classpath location="${dir}/missing.jar"/>
      <compilerarg line="-Xlint:path -Werror"/>
    </javac>
    <au:assertFileExists file="${dir}/more/B.class"/>
  </target>

  <target name="testReplacedJarIsReadAnew">
    <echo file="${dir}/more/B.java">class B extends p.A { int g() { return added; } }</echo>
    <compile/>
    <jar destfile="${dir}/a.jar" basedir="${dir}/out"/>
    <au:expectfailure expectedMessage="Compile failed">
      <javac srcdir="${dir}/more" classpath="${dir}/a.jar" includeantruntime="false"/>
    </au:expectfailure>
    <echo file="${dir}/src/p/A.java">package p; public class A { public int added; }</echo>
    <delete file="${dir}/out/p/A.class"/>
    <delete file="${dir}/a.jar"/>
    <compile/>
    <jar destfile="${dir}/a.jar" basedir="${dir}/out"/>
    <javac srcdir="${dir}/more" classpath="${dir}/a.jar" includeantruntime="false"/>
    <au:assertFileExists file="${dir}/more/B.class"/>
  </target>

  <target name="testSysclasspathOnlyIgnoresTheClasspath">
    <compile/>
    <echo file="${dir}/more/B.java">class B extends p.A {}</echo>
    <property name="build.sysclasspath" value="only"/>
    <au:expectfailure expectedMessage="Compile failed">
      <javac srcdir="${dir}/more" classpath="${dir}/out"/>
    </au:expectfailure>
    <au:assertLogDoesntContain text="'includeantruntime' was not set"/>
  </target>

  <target name="testWarnsOfTheDefaultRuntime">
    <javac srcdir="${dir}/src" destdir="${dir}/out"/>
    <au:assertLogContains level="warning" text="warning: 'includeantruntime' was not set, defaulting to build.sysclasspath=last"/>
  </target>

  <target name="testDebugInformation">
    <compile/>
    <classText property="plain"/>
    <delete file="${dir}/out/p/A.class"/>
    <compile debug="true" debuglevel="vars"/>
    <classText property="vars"/>
    <au:assertFalse><contains string="${plain}" substring="Table"/></au:assertFalse>
    <au:assertPropertyContains name="vars" value="LocalVariableTable"/>
    <au:assertFalse><contains string="${vars}" substring="LineNumberTable"/></au:assertFalse>
  </target>

  <target name="testReleaseWinsOverSourceAndTarget">
    <echo file="${dir}/src/p/B.java">package p; class B { boolean b = "".isBlank(); }</echo>
    <au:expectfailure expectedMessage="Compile failed">
      <compile release="8" source="11" target="11"/>
    </au:expectfailure>
    <au:assertLogContains level="warning" text="source, target and bootclasspath"/>
  </target>

  <target name="testSourceFromTheMagicProperty">
    <echo file="${dir}/src/p/R.java">package p; record R() {}</echo>
    <property name="ant.build.javac.source" value="11"/>
    <au:expectfailure expectedMessage="Compile failed">
      <compile/>
    </au:expectfailure>
    <compile source="17"/>
    <au:assertFileExists file="${dir}/out/p/R.class"/>
  </target>

  <target name="testOldTargetImpliesItsSource">
    <compile target="8"/>
    <au:assertLogContains text="-source 8"/>
    <au:assertFileExists file="${dir}/out/p/A.class"/>
  </target>

  <target name="testEncoding">
    <echo file="${dir}/src/p/B.java" encoding="UTF-16">package p; class B {}</echo>
    <compile includes="**/B.java" encoding="UTF-16"/>
    <au:assertFileExists file="${dir}/out/p/B.class"/>
  </target>

  <target name="testDeprecation">
    <echo file="${dir}/src/p/B.java">package p; class B { int day = new java.util.Date().getDay(); }</echo>
    <compile deprecation="true"/>
    <au:assertLogContains text="[deprecation] getDay()"/>
  </target>

  <target name="testPackageInfo">
    <echo file="${dir}/src/p/package-info.java">package p;</echo>
    <compile createMissingPackageInfoClass="false"/>
    <au:assertFileDoesntExist file="${dir}/out/p/package-info.class"/>
    <compile/>
    <au:assertLogContains text="Creating empty ${dir}/out/p/package-info.class"/>
    <compile updatedProperty="again"/>
    <au:assertFalse><isset property="again"/></au:assertFalse>
    <available classname="p.package-info" classpath="${dir}/out" property="loads"/>
    <au:assertPropertyEquals name="loads" value="true"/>
  </target>

  <target name="testNativeHeaders">
    <echo file="${dir}/src/p/N.java">package p; class N { native void n(); }</echo>
    <compile nativeheaderdir="${dir}/h"/>
    <au:assertFileExists file="${dir}/h/p_N.h"/>
  </target>

  <target name="testArgumentsForOneCompiler">
    <compile>
      <compilerarg value="-parameters" compiler="modern"/>
      <compilerarg value="-no-such-option" compiler="extJavac"/>
    </compile>
    <classText property="text"/>
    <au:assertPropertyContains name="text" value="MethodParameters"/>
  </target>

  <target name="testModules">
    <echo file="${dir}/mods/one/gen/module-info.java">module one { exports a; }</echo>
    <echo file="${dir}/mods/one/lin64/a/A.java">package a; public class A {}</echo>
    <javac modulesourcepath="${dir}/mods/*/{gen,lin{32,64}}" destdir="${dir}/out" includeantruntime="false"/>
    <javac modulesourcepath="${dir}/mods/*/{gen,lin{32,64}}" destdir="${dir}/out" includeantruntime="false" updatedProperty="again"/>
    <au:assertFileExists file="${dir}/out/one/a/A.class"/>
    <au:assertFalse><isset property="again"/></au:assertFalse>
    <echo file="${dir}/two/module-info.java">module two { requires one; }</echo>
    <mkdir dir="${dir}/out2"/>
    <javac srcdir="${dir}/two" destdir="${dir}/out2" modulepath="${dir}/out" includeantruntime="false"/>
    <au:assertFileExists file="${dir}/out2/module-info.class"/>
  </target>

  <target name="testAnnotationProcessor">
    <echo file="${dir}/proc/Maker.java">
      import javax.annotation.processing.*;
      @SupportedAnnotationTypes("*")
      public class Maker extends AbstractProcessor {
        boolean done;
        public boolean process(java.util.Set types, RoundEnvironment round) {
          if (!done) try (var out = processingEnv.getFiler().createSourceFile("Made").openWriter()) {
            out.write("class Made {}");
          } catch (java.io.IOException e) { throw new IllegalStateException(e); }
          return done = true;
        }
      }
    </echo>
    <javac srcdir="${dir}/proc" includeantruntime="false"/>
    <compile classpath="${dir}/proc"><compilerarg line="-processor Maker"/></compile>
    <au:assertFileExists file="${dir}/out/Made.class"/>
  </target>

  <target name="testForkedWithALongCommand">
    <property name="long" value="0123456789012345678901234567890123456789012345678901234567890123456789"/>
    <property name="longer" value="${long}${long}${long}${long}${long}${long}${long}${long}${long}${long}"/>
    <echo file="${dir}/with_a/B.java">class B {}</echo>
    <move file="${dir}/with_a" tofile="${dir}/with a space"/>
    <compile fork="true" memoryMaximumSize="64m" tempdir="${dir}/out">
      <src location="${dir}/with a space"/>
      <compilerarg line="a b c d e f" prefix="-A" suffix="=${longer}"/>
      <compilerarg value="-J-XX:TieredStopAtLevel=1"/>
    </compile>
    <au:assertTrue><resourcecount count="2"><fileset dir="${dir}/out"/></resourcecount></au:assertTrue>
    <au:assertFileExists file="${dir}/out/B.class"/>
  </target>

  <target name="testOtherExecutable">
    <compile fork="true" executable="echo" memoryInitialSize="9m" nowarn="true" optimize="true"/>
    <au:assertLogContains text="-J-Xms9m -nowarn -d ${dir}/out -classpath ${dir}/out -sourcepath ${dir}/src -g:none -O ${dir}/src/p/A.java"/>
    <property name="build.compiler" value="extJavac"/>
    <au:expectfailure expectedMessage="Compile failed">
      <compile executable="false"/>
    </au:expectfailure>
  </target>

  <target name="testOlderCompilerGetsNoRelease">
    <compile fork="true" executable="echo" compiler="javac1.7" release="8" source="7" nativeheaderdir="${dir}"/>
    <au:assertLogContains text="-g:none -source 7 ${dir}/src/p/A.java"/>
  </target>

  <target name="testMistakes">
    <au:expectfailure expectedMessage="srcdir or modulesourcepath">
      <javac/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="cannot be combined">
      <compile modulesourcepath="${dir}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="requires destdir">
      <javac modulesourcepath="${dir}"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="does not exist">
      <javac srcdir="${dir}/none" includeantruntime="false"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="directory">
      <compile destdir="${dir}/none"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="no.such.Adapter">
      <compile compiler="no.such.Adapter"/>
    </au:expectfailure>
  </target>

  <target name="testImplementationNamesTheCompilerOfAnArgument">
    <javac srcdir="${dir}/src" fork="true" executable="echo" includeantruntime="false">
      <compilerarg value="-mine" implementation="extJavac"/>
      <compilerarg value="-theirs" implementation="jikes"/>
    </javac>
    <au:assertLogContains text="-mine"/>
    <au:assertLogDoesntContain text="-theirs"/>
  </target>
</project>
