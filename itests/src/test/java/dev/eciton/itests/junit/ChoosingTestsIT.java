package dev.eciton.itests.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that choose and speed up tests, and what a person sees. Each test leaves a line in a file as it runs. */
@Tag("slow")
class ChoosingTestsIT {
    @TempDir
    Path work;

    private Eciton eciton;

    @BeforeEach
    void layOut() {
        eciton = Eciton.in(work)
                .userHome(work.resolve("home"))
                .file("home/config/framework.properties", "eciton.archive=false\n")
                .file("build.xml", """
                <project default="test" xmlns:if="ant:if">
                  <property name="fork" value="true"/>
                  <property name="mode" value="perTest"/>
                  <property name="given" value="1"/>
                  <property name="only" value="*Test.java"/>
                  <path id="path" path="classes:resources:%1$s/junit.jar:%1$s/hamcrest-core.jar"/>
                  <target name="compile">
                    <delete file="ran"/>
                    <mkdir dir="classes"/>
                    <javac srcdir="src" destdir="classes" classpathref="path" debug="true" includeantruntime="false"/>
                  </target>
                  <target name="test" depends="compile">
                    <junit fork="${fork}" forkmode="${mode}" failureproperty="failed" showoutput="true">
                      <classpath refid="path"/>
                      <sysproperty key="given" value="${given}"/>
                      <formatter type="xml"/>
                      <formatter classname="org.apache.tools.ant.taskdefs.optional.junit.TearDownOnVmCrash" usefile="false" if="foreign"/>
                      <batchtest todir="reports"><sort><fileset dir="src" includes="${only}"/></sort></batchtest>
                    </junit>
                    <fail if="failed" message="red"/>
                  </target>
                  <target name="three" depends="compile">
                    <presetdef name="one">
                      <junit fork="true" haltonfailure="true"><classpath refid="path"/><test name="TillTest"/></junit>
                    </presetdef>
                    <parallel><one/><one/><one/></parallel>
                  </target>
                  <target name="declare">
                    <taskdef name="junit" classname="org.apache.tools.ant.taskdefs.optional.junit.JUnitTask" classpath="%1$s/junit.jar"/>
                  </target>
                  <target name="platform" depends="compile">
                    <junitlauncher haltonfailure="true">
                      <classpath path="classes:resources:%1$s/junit-platform-console-standalone.jar"/>
                      <testclasses><fileset dir="classes" includes="*Test.class"/><fork forkMode="perTestClass"/></testclasses>
                    </junitlauncher>
                  </target>
                </project>
                """.formatted(Locations.artifact("plugins")))
                .file("src/Log.java", """
                        import java.nio.file.*;
                        class Log {
                          static void ran(String name) throws Exception {
                            Files.writeString(Path.of("ran"), name + "\\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                          }
                          static void await(String name) throws Exception {
                            for (int i = 0; i < 3000 && !Files.readString(Path.of("ran")).contains(name); i++) Thread.sleep(10);
                            org.junit.Assert.assertTrue(Files.readString(Path.of("ran")).contains(name));
                          }
                        }
                        """)
                .file("src/Till.java", "class Till { static int total() { return 1; } }")
                .file("resources/menu.txt", "tea");
        test("TillTest", "org.junit.Assert.assertEquals(1, Till.total());");
        test("MenuTest", "getClass().getResource(\"menu.txt\").toString(); getClass().getResource(\"/specials.txt\");");
    }

    private void test(String name, String body) {
        eciton.file("src/" + name + ".java", """
                public class %1$s {
                  @org.junit.Test public void first() throws Exception { Log.ran("%1$s"); %2$s }
                  @org.junit.Test public void second() throws Exception { Log.ran("%1$s#second"); }
                }
                """.formatted(name, body));
    }

    private List<String> ran() throws IOException {
        return Files.exists(work.resolve("ran")) ? Files.readAllLines(work.resolve("ran")) : List.of();
    }

    private List<String> classesRun(String... arguments) throws IOException {
        eciton.run(arguments).assertSuccess();
        return ran().stream().filter(line -> !line.contains("#")).toList();
    }

    @Test
    void affectedFollowsClassesResourcesSettingsAndFailures() throws IOException {
        assertThat(classesRun()).containsExactly("MenuTest", "TillTest");
        assertThat(eciton.run("--affected").assertSuccess().output()).contains("Skipped 2 of 2");
        assertThat(ran()).isEmpty();

        eciton.file("resources/menu.txt", "coffee");
        assertThat(eciton.run("--affected", "--why").assertSuccess().output())
                .contains("MenuTest runs: menu.txt changed", "Skipped 1 of 2");
        eciton.file("resources/specials.txt", "soup");
        assertThat(classesRun("--affected")).containsExactly("MenuTest");
        assertThat(classesRun("--affected", "-Dgiven=2")).containsExactly("MenuTest", "TillTest");

        eciton.file("src/Till.java", "class Till { static int total() { return 2; } }");
        Files.delete(work.resolve("classes/Till.class"));
        assertThat(eciton.run("--affected", "-Dgiven=2", "-Dpassword=hush", "--report", "report.html")
                        .assertFailure()
                        .output())
                .contains(
                        "Failed tests (1):",
                        "expected:<1> but was:<2>",
                        "at TillTest.first(TillTest.java:2)",
                        "eciton -Dgiven=2 -Dpassword=... --test 'TillTest#first'");
        assertThat(work.resolve("report.html")).content().contains("Failed tests", "TillTest", "second");
        assertThat(eciton.run("--affected", "--why", "-Dgiven=2")
                        .assertFailure()
                        .output())
                .contains("TillTest runs: it failed last time");
    }

    @Test
    void affectedReplacesTheReportOfAFailureWithOtherSettings() throws IOException {
        test("TillTest", "org.junit.Assert.assertEquals(\"1\", System.getProperty(\"given\"));");
        eciton.run().assertSuccess();
        eciton.run("-Dgiven=2").assertFailure();

        assertThat(classesRun("--affected")).containsExactly("TillTest");
        assertThat(work.resolve("reports/TEST-TillTest.xml")).content().contains("failures=\"0\"");
    }

    @Test
    void theFlagsHoldAfterATaskdefOfAntsClassAndAPartialReportIsReplaced() throws IOException {
        assertThat(eciton.run("declare", "test").assertSuccess().output()).doesNotContain("override");
        assertThat(classesRun("declare", "test", "--test", "TillTest#first")).containsExactly("TillTest");

        assertThat(classesRun("declare", "test", "--affected")).containsExactly("TillTest");
        assertThat(work.resolve("reports/TEST-TillTest.xml")).content().contains("tests=\"2\"");
        assertThat(classesRun("declare", "test", "--test", "MenuTest", "-Dforeign=true"))
                .containsExactly("MenuTest");
    }

    @Test
    void aForkedTestSeesTheClassPathVariable() throws IOException {
        test("MenuTest", "org.junit.Assert.assertNotNull(getClass().getResource(\"extra.txt\"));");
        eciton.file("extra/extra.txt", "")
                .env("CLASSPATH", work.resolve("extra").toString());

        assertThat(classesRun("--test", "MenuTest")).containsExactly("MenuTest");
    }

    @Test
    void affectedInTheJvmOfTheBuildAndOnThePlatform() throws IOException {
        assertThat(classesRun("--affected", "-Dfork=false")).hasSize(2);
        assertThat(classesRun("platform")).hasSize(2);
        eciton.file("resources/menu.txt", "coffee");

        assertThat(classesRun("--affected", "-Dfork=false")).containsExactly("MenuTest");
        assertThat(classesRun("--affected", "platform")).containsExactly("MenuTest");
    }

    @Test
    void patternsChooseClassesAndMethods() throws IOException {
        eciton.file("src/All.java", """
                @org.junit.runner.RunWith(org.junit.runners.Suite.class)
                @org.junit.runners.Suite.SuiteClasses({TillTest.class, MenuTest.class})
                public class All {}
                """);

        assertThat(classesRun("--test", "Till*")).containsExactly("TillTest");
        eciton.run("--test", "MenuTest#sec*", "test", "platform").assertSuccess();
        assertThat(ran()).containsExactly("MenuTest#second");
        assertThat(classesRun("--test", "MenuTest", "-Donly=All.java")).containsExactly("MenuTest");
        assertThat(classesRun("--test", "TillTest#first", "-Dforeign=true")).containsExactly("TillTest");
        assertThat(eciton.run("--test", "TilTest").assertFailure().output())
                .contains("--test TilTest matches no test", "Did you mean \"TillTest\"?");
        assertThat(eciton.run("--test", "TillTest#secnd").assertFailure().output())
                .contains("Did you mean \"TillTest#second\"?");
        assertThat(eciton.run("--test", "TillTest", "compile").assertFailure().output())
                .contains("ran neither <junit>");
    }

    @Test
    void jobsRunAtOnceTheSlowestFirstAndKeepOutputTogether() throws IOException {
        test("MenuTest", "System.out.println(\"menu 1\"); Log.await(\"TillTest\"); System.out.println(\"menu 2\");");
        test("TillTest", "System.out.println(\"till 1\"); Log.await(\"MenuTest\"); System.out.println(\"till 2\");");
        assertThat(eciton.run("--jobs", "2", "-emacs").assertSuccess().out())
                .containsPattern("menu 1\\Rmenu 2")
                .containsPattern("till 1\\Rtill 2");

        test("MenuTest", "");
        test("TillTest", "if (Integer.getInteger(\"given\") == 2) Log.await(\"ZealTest\"); else Thread.sleep(1000);");
        test("ZealTest", "if (Integer.getInteger(\"given\") == 2) Log.await(\"TillTest\"); else Thread.sleep(1000);");
        Folders.delete(work.resolve("classes"));
        assertThat(classesRun()).containsExactly("MenuTest", "TillTest", "ZealTest");
        assertThat(classesRun("--jobs", "2", "-Dgiven=2")).endsWith("MenuTest");
    }

    @Test
    void jobsAlsoCountTasksWithOneJvm() throws IOException {
        test("TillTest", """
                java.io.File mark = java.io.File.createTempFile("mark", "", new java.io.File("running"));
                Thread.sleep(1500);
                org.junit.Assert.assertTrue(mark.getParentFile().list().length <= 2);
                mark.delete();
                """);
        Files.createDirectory(work.resolve("running"));

        assertThat(classesRun("--jobs", "2", "three")).hasSize(3);
    }

    @Test
    void anExitInTheJvmOfTheBuildFailsOnlyThatTest() throws IOException {
        test("MenuTest", "System.exit(0);");

        assertThat(eciton.run("-Dfork=false").assertFailure().output())
                .contains("red", "MenuTest#first", "System.exit(0)");
        assertThat(ran()).contains("MenuTest#second", "TillTest");
    }

    @Test
    void aQuickJvmLooksLikeAnyOtherAndSeesWhatTheLastOneLeft() throws IOException {
        eciton.file("resources/LICENSE-junit.txt", "mine");
        test(
                "MenuTest",
                "java.nio.file.Files.writeString(java.nio.file.Path.of(\"resources/menu.txt\"), \"\" + ProcessHandle.current().pid());");
        test("TillTest", """
                String before = new String(getClass().getResourceAsStream("menu.txt").readAllBytes());
                org.junit.Assert.assertNotEquals(ProcessHandle.current().pid(), Long.parseLong(before));
                org.junit.Assert.assertEquals(4, getClass().getResourceAsStream("LICENSE-junit.txt").readAllBytes().length);
                org.junit.Assert.assertTrue(System.getProperty("java.class.path").startsWith(new java.io.File("classes").getAbsolutePath()));
                org.junit.Assert.assertTrue(org.junit.Test.class.getProtectionDomain().getCodeSource().getLocation().getPath().endsWith("/junit.jar"));
                org.junit.Assert.assertNull(getClass().getResource("/dev/eciton/api/Task.class"));
                org.junit.Assert.assertEquals(-1, System.in.read());
                """);
        eciton.run().assertSuccess();

        assertThat(eciton.run("-v").assertSuccess().output())
                .contains("-XX:SharedArchiveFile=", "'rehearse'", "'ahead'");
        assertThat(eciton.run("-v", "-Deciton.fork.accelerate=false")
                        .assertSuccess()
                        .output())
                .doesNotContain("-XX:SharedArchiveFile=", "'rehearse'", "'ahead'");
    }
}
