<?xml version="1.0" encoding="UTF-8"?>
<project xmlns:au="antlib:org.apache.ant.antunit">
  <property name="dir" location="${antunit.tmpdir}/java"/>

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
    <javac srcdir="${dir}" includeantruntime="false"/>
  </target>

  <target name="suiteTearDown">
    <delete dir="${dir}"/>
  </target>

  <target name="testExit">
    <run resultproperty="zero" failonerror="true"><arg line="exit 0"/></run>
    <run resultproperty="three"><arg line="exit 3"/></run>
    <au:assertPropertyEquals name="zero" value="0"/>
    <au:assertPropertyEquals name="three" value="3"/>
    <au:expectfailure expectedMessage="Java returned: 4">
      <run failonerror="true"><arg line="exit 4"/></run>
    </au:expectfailure>
  </target>

  <target name="testExitFromAnotherThread">
    <run resultproperty="result"><arg value="thread"/></run>
    <au:assertPropertyEquals name="result" value="5"/>
  </target>

  <target name="testExitFromTheJdksOwnCode">
    <java classname="sun.tools.jar.Main" resultproperty="result" discardOutput="true"/>
    <au:assertPropertyEquals name="result" value="1"/>
  </target>

  <target name="testSystemPropertiesOfRunsSideBySide">
    <parallel>
      <run outputproperty="a"><arg line="show x"/><sysproperty key="one" value="a"/></run>
      <run outputproperty="b"><arg line="show x"/><sysproperty key="one" value="b"/></run>
    </parallel>
    <au:assertPropertyContains name="a" value="x|a|"/>
    <au:assertPropertyContains name="b" value="x|b|"/>
  </target>
</project>
