<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/java"/>

  <macrodef name="holds">
    <attribute name="file"/>
    <attribute name="text"/>
    <sequential>
      <local name="content"/>
      <loadfile property="content" srcFile="${dir}/@{file}" encoding="UTF-8"/>
      <au:assertEquals expected="@{text}" actual="${content}"/>
    </sequential>
  </macrodef>
  <presetdef name="run">
    <java classname="Program" classpath="${dir}"/>
  </presetdef>

  <target name="suiteSetUp">
    <echo file="${dir}/Program.java">
      public class Program {
        static int runs;
        public static void main(String[] a) throws Exception {
          switch (a[0]) {
            case "exit" -> System.exit(Integer.parseInt(a[1]));
            case "throw" -> throw new IllegalStateException("boom");
            case "sleep" -> Thread.sleep(60_000);
            case "cat" -> System.in.transferTo(System.out);
            case "set" -> System.setProperty("one", "left");
            case "read" -> System.out.println(System.getProperty(a[1]));
            case "count" -> System.out.println(++runs);
            case "both" -> { System.out.print("said"); System.err.print("moaned"); }
            case "thread" -> { new Thread(() -> System.exit(5)).start(); Thread.sleep(60_000); }
            case "linger" -> new Thread(() -> {
              java.io.File signal = new java.io.File(a[1]);
              while (!signal.exists()) java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
              System.out.println("still here");
              signal.delete();
            }).start();
            default -> System.out.println(String.join("|", a[1], System.getProperty("one"), System.getProperty("set.two"),
                System.getenv("THREE"), new java.io.File("").getAbsolutePath(),
                "" + Program.class.desiredAssertionStatus()));
          }
        }
      }
    </echo>
    <echo file="${dir}/Heir.java">public class Heir extends Program { static { runs = 40; } }</echo>
    <javac srcdir="${dir}" includeantruntime="false"/>
  </target>

  <target name="suiteTearDown">
    <delete dir="${dir}"/>
  </target>

  <target name="testOutputIsLogged">
    <run><arg value="both"/></run>
    <au:assertLogContains text="said"/>
    <au:assertLogContains text="moaned"/>
  </target>

  <target name="testRedirection">
    <run outputproperty="out" error="${dir}/e"><arg value="both"/></run>
    <run inputstring="given">
      <arg value="cat"/>
      <redirector outputproperty="echoed"><outputfilterchain><replacestring from="g" to="l"/></outputfilterchain></redirector>
    </run>
    <au:assertPropertyEquals name="out" value="said"/>
    <holds file="e" text="moaned"/>
    <au:assertPropertyEquals name="echoed" value="liven"/>
  </target>

  <target name="testThreadsThatOutliveMainAreStillHeard">
    <run><arg value="linger"/><arg file="${dir}/signal"/></run>
    <echo file="${dir}/signal">go</echo>
    <waitfor maxwait="20" maxwaitunit="second" checkevery="10"><not><available file="${dir}/signal"/></not></waitfor>
    <au:assertLogContains text="still here"/>
  </target>

  <target name="testEachRunHasFreshClasses">
    <run><arg value="count"/></run>
    <run outputproperty="runs"><arg value="count"/></run>
    <au:assertPropertyEquals name="runs" value="1"/>
  </target>

  <target name="testProgramThatThrows">
    <run resultproperty="result"><arg value="throw"/></run>
    <au:assertPropertyEquals name="result" value="-1"/>
    <au:assertLogContains text="java.lang.IllegalStateException: boom"/>
    <au:expectfailure expectedMessage="java.lang.IllegalStateException: boom">
      <run failonerror="true"><arg value="throw"/></run>
    </au:expectfailure>
  </target>

  <target name="testMissingClass">
    <run classname="None" resultproperty="result"/>
    <au:assertPropertyEquals name="result" value="-1"/>
    <au:expectfailure expectedMessage="Could not find None">
      <run classname="None" failonerror="true"/>
    </au:expectfailure>
  </target>

  <target name="testUnforkedTimeout">
    <run timeout="50" resultproperty="result"><arg value="sleep"/></run>
    <au:assertPropertyEquals name="result" value="-1"/>
    <au:assertLogContains text="Timeout: killed the sub-process"/>
  </target>

  <target name="testUnforkedSystemPropertiesDoNotStay">
    <run outputproperty="with" dir="${dir}"><arg line="show x"/><sysproperty key="one" value="1"/></run>
    <run outputproperty="without"><arg line="show x"/></run>
    <au:assertPropertyEquals name="with" value="x|1|null|null|${user.dir}|false"/>
    <au:assertPropertyEquals name="without" value="x|null|null|null|${user.dir}|false"/>
    <au:assertLogContains level="warning" text="ignored"/>
  </target>

  <target name="testForked">
    <property name="set.two" value="2"/>
    <assertions id="checks"><enable/></assertions>
    <run fork="true" dir="${dir}" maxmemory="32m" outputproperty="out" resultproperty="result">
      <arg value="show"/><arg value="a 'b' &quot;c&quot;"/>
      <sysproperty key="one" value="1"/>
      <syspropertyset><propertyref prefix="set."/></syspropertyset>
      <env key="THREE" value="3"/>
      <assertions refid="checks"/>
    </run>
    <au:assertPropertyEquals name="out" value="a 'b' &quot;c&quot;|1|2|3|${dir}|true"/>
    <au:assertPropertyEquals name="result" value="0"/>
  </target>

  <target name="testForkedExit">
    <run fork="true" resultproperty="result"><arg line="exit 3"/></run>
    <au:assertPropertyEquals name="result" value="3"/>
    <au:assertLogContains level="error" text="Java Result: 3"/>
    <au:expectfailure expectedMessage="Java returned: 4">
      <run fork="true" failonerror="true"><arg line="exit 4"/></run>
    </au:expectfailure>
  </target>

  <target name="testForkedTimeout">
    <au:expectfailure expectedMessage="Timeout: killed the sub-process">
      <run fork="true" timeout="100" failonerror="true"><arg value="sleep"/></run>
    </au:expectfailure>
  </target>

  <target name="testJar">
    <jar destfile="${dir}/program.jar" basedir="${dir}" includes="*.class">
      <manifest><attribute name="Main-Class" value="Program"/></manifest>
    </jar>
    <java jar="${dir}/program.jar" fork="true" inputstring="given" outputproperty="out"><arg value="cat"/></java>
    <au:assertPropertyEquals name="out" value="given"/>
  </target>

  <target name="testCommandLine">
    <java jvm="echo" fork="true" module="m" classname="C" modulepath="${dir}" maxmemory="9m" outputproperty="module">
      <jvmarg value="-server"/>
      <bootclasspath location="${dir}"/>
      <upgrademodulepath location="${dir}"/>
      <assertions enableSystemAssertions="false"><enable package="p"/><disable class="p.Q"/><enable package="..."/></assertions>
      <arg value="x"/>
    </java>
    <java jvm="echo" fork="true" sourcefile="A.java" outputproperty="source"/>
    <java jvm="echo" fork="true" classname="C" clonevm="true" outputproperty="clone"/>
    <au:assertPropertyEquals name="module" value="-server -Xmx9m -Xbootclasspath:${dir} --module-path ${dir} --upgrade-module-path ${dir} -disablesystemassertions -ea:p... -da:p.Q -ea:... -m m/C x"/>
    <au:assertPropertyEquals name="source" value="A.java"/>
    <au:assertPropertyContains name="clone" value="-Dos.name=${os.name}"/>
  </target>

  <target name="testJvmThatCannotStart">
    <run fork="true" jvm="no-such-jvm" resultproperty="result"/>
    <au:assertPropertyEquals name="result" value="-1"/>
    <au:expectfailure expectedMessage="${dir}/none">
      <run fork="true" dir="${dir}/none" failonerror="true"/>
    </au:expectfailure>
  </target>

  <target name="testSpawn">
    <java jvm="touch" classname="${dir}/made" fork="true" spawn="true"/>
    <waitfor maxwait="20" maxwaitunit="second" checkevery="10"><available file="${dir}/made"/></waitfor>
    <au:assertFileExists file="${dir}/made"/>
  </target>

  <target name="testMistakes">
    <au:expectfailure expectedMessage="lassname">
      <java/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="jar">
      <java jar="x"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="module">
      <java module="x"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="sourcefile">
      <java sourcefile="x"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="jar">
      <run jar="x" fork="true"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="spawn">
      <run spawn="true"/>
    </au:expectfailure>
    <au:expectfailure expectedMessage="spawn">
      <run spawn="true" fork="true" timeout="5"/>
    </au:expectfailure>
  </target>

  <target name="testClassThatInheritsMainIsInitialised">
    <run classname="Heir" outputproperty="runs"><arg value="count"/></run>
    <au:assertPropertyEquals name="runs" value="41"/>
  </target>

  <target name="testPropertiesThatAProgramSetsDoNotStay">
    <run><arg value="set"/></run>
    <run outputproperty="one"><arg line="read one"/></run>
    <au:assertPropertyEquals name="one" value="null"/>
  </target>

  <target name="testSystemPropertiesDoNotMakeTheTaskWaitForThreads">
    <run resultproperty="result"><arg value="linger"/><arg file="${dir}/late"/><sysproperty key="one" value="1"/></run>
    <echo file="${dir}/late">go</echo>
    <waitfor maxwait="20" maxwaitunit="second" checkevery="10"><not><available file="${dir}/late"/></not></waitfor>
    <run resultproperty="thrown"><arg value="throw"/><sysproperty key="one" value="1"/></run>
    <au:assertEquals expected="0 -1" actual="${result} ${thrown}"/>
  </target>

  <condition property="has.security.manager"><javaversion exactly="17"/></condition>

  <target name="testPermissions" if="has.security.manager">
    <run resultproperty="base"><arg line="read os.name"/><permissions/></run>
    <run resultproperty="lacking"><arg line="read user.home"/><permissions/></run>
    <run resultproperty="granted">
      <arg line="read user.home"/>
      <permissions><grant class="java.util.PropertyPermission" name="user.*" actions="read"/></permissions>
    </run>
    <run resultproperty="revoked">
      <arg line="read user.home"/>
      <permissions>
        <grant class="java.security.AllPermission"/>
        <revoke class="java.util.PropertyPermission" name="user.*" actions="read, write"/>
      </permissions>
    </run>
    <run resultproperty="after"><arg line="read user.home"/></run>
    <au:assertEquals expected="0 -1 0 -1 0" actual="${base} ${lacking} ${granted} ${revoked} ${after}"/>
  </target>
</project>
