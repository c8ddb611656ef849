package dev.eciton.itests.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a jar of Ant tasks gets into a build, what its tasks see there, and what a user is told when it goes wrong. */
class LegacyTasksIT {
    private static final String USE_NAMES =
            "<l:names property='p'><string value='found'/></l:names><echo>out: ${p}</echo>";

    @TempDir
    static Path shared;

    private static Path jar;

    @TempDir
    Path folder;

    @BeforeAll
    static void prepare() throws IOException {
        jar = Fixtures.legacyJar(shared);
    }

    @AfterAll
    static void stop() {
        Eciton.in(shared).userHome(shared.resolve("home")).daemon().run("--stop");
    }

    private static Eciton build(Path folder, String tasks) {
        return Eciton.in(folder)
                .userHome(shared.resolve("home"))
                .daemon()
                .file(
                        "build.xml",
                        "<project default='main' xmlns:l='antlib:legacy'>\n<target name='main'>\n" + tasks
                                + "\n</target></project>");
    }

    private Outcome withLib(String tasks, String... flags) {
        return build(folder, tasks)
                .run(Stream.concat(Stream.of("-lib", jar.toString()), Stream.of(flags))
                        .toArray(String[]::new));
    }

    @Test
    void comesInByClasspathUnlessThatIsSwitchedOff() {
        Eciton eciton = build(folder, USE_NAMES).env("CLASSPATH", jar.toString());

        assertThat(Fixtures.printed(eciton.run())).containsExactly("found");
        assertThat(eciton.run("-noclasspath").assertFailure().output()).contains("antlib:legacy");
    }

    @Test
    void comesInByTheUsersLibFolderUnlessThatIsSwitchedOff() throws IOException {
        Files.copy(jar, Files.createDirectories(folder.resolve(".ant/lib")).resolve("legacy.jar"));
        Eciton eciton = Eciton.in(folder)
                .env("ANT_OPTS", "-Duser.home=" + folder)
                .file("build.xml", "<project xmlns:l='antlib:legacy'>" + USE_NAMES + "</project>");

        assertThat(Fixtures.printed(eciton.run())).containsExactly("found");
        assertThat(eciton.run("-nouserlib").assertFailure().output()).contains("antlib:legacy");
    }

    @Test
    void comesAndGoesByTheDeployFolder() throws IOException {
        Path deployed = Files.createDirectories(shared.resolve("home/deploy")).resolve("legacy.jar");
        Eciton eciton = build(folder, USE_NAMES);
        try {
            Files.copy(jar, deployed);
            assertThat(Fixtures.printed(eciton.run())).containsExactly("found");
        } finally {
            Files.delete(deployed);
        }
        assertThat(eciton.run().assertFailure().output()).contains("antlib:legacy");
    }

    @Test
    void isRefusedWithoutTheBridge() {
        assertThat(withLib(USE_NAMES, "--no-ant").assertFailure().output())
                .containsPattern("org.apache.tools.ant|--no-ant");
    }

    @Test
    void aNativeBuildLoadsNoneOfAntsClasses() {
        Eciton.in(folder)
                .env("ECITON_OPTS", "-Xlog:class+load:file=classes.log")
                .file("build.xml", "<project><copy todir='out'><fileset dir='.' includes='*.xml'/></copy></project>")
                .run()
                .assertSuccess();

        assertThat(folder.resolve("classes.log"))
                .content()
                .contains("dev.eciton.ant.bridge.internal.AntBridge ")
                .doesNotContain(" org.apache.tools.");
    }

    @Test
    void aDamagedAntHomeIsWrittenAgain() throws IOException {
        Eciton eciton = build(folder, "<echo>out: ${ant.core.lib}</echo>");
        Path core = Path.of(Fixtures.printed(eciton.run()).get(0));

        Files.writeString(core, "cut short");
        Files.writeString(core.getParent().resolveSibling("sizes.txt"), "ant.jar\n9\n");
        eciton.run().assertSuccess();

        assertThat(core).hasSameBinaryContentAs(Locations.antHome().resolve("lib/ant.jar"));
    }

    @Test
    void childProcessesGetTheBuildsEnvironmentAndFolder() throws IOException {
        for (String colour : List.of("red", "green")) {
            Eciton eciton = build(Files.createDirectory(folder.resolve(colour + "-room")), "<l:child/>")
                    .env("COLOUR", colour);

            assertThat(eciton.run("-lib", jar.toString()).out()).contains(colour + " extra in " + colour + "-room");
        }
    }

    @Test
    void nothingOfOneBuildReachesTheNext() {
        String count = "<l:count><fileset dir='.' includes='*.xml'/></l:count>";

        assertThat(withLib("<defaultexcludes add='*.xml'/>" + count + count).out())
                .contains("files: 0", "run 2");
        assertThat(withLib(count).out()).contains("files: 1", "run 1");
    }

    @Test
    void loggersAndInputHandlersAttachByTheirFlags() {
        Outcome outcome = withLib(
                "<input message='Native?' addproperty='p'/><echo>${p}</echo><l:ask/>",
                "-logger",
                "legacy.Library$Logger",
                "-inputhandler",
                "legacy.Library$Answer");

        assertThat(outcome.assertSuccess().out())
                .containsSubsequence(
                        "main:",
                        "done main/input",
                        "[echo] answer to Native?",
                        "done main/echo",
                        "[l:ask] heard answer to Who?",
                        "done main/l:ask",
                        "BUILD SUCCESSFUL");
    }

    @Test
    void antsTasksAskTheBuildsUser() {
        assertThat(build(folder, "<l:ask/>")
                        .stdin("me\n")
                        .run("-lib", jar.toString())
                        .out())
                .contains("heard me");
    }

    @Test
    void anElementFallsThroughAndVerboseSaysWhy() throws IOException {
        Files.writeString(folder.resolve("A.java"), "class A {}");

        Outcome outcome = withLib("<javac srcdir='.' includeantruntime='false'><l:compiler/></javac>", "-verbose");

        assertThat(outcome.assertSuccess().out())
                .containsPattern("build.xml:3:1: <javac> goes to Ant's definition .*because .*l:compiler")
                .contains("[javac] compiling A.java");
    }

    @Test
    void whatNeitherTakesGetsEcitonsError() {
        assertThat(withLib("<copy file='build.xml' todri='out'/>")
                        .assertFailure()
                        .output())
                .contains("build.xml:3:1: <copy> has no attribute \"todri\"", "Did you mean \"todir\"?");
    }

    @Test
    void aMistakeInAntsElementGetsItsPlaceAndASuggestion() {
        assertThat(withLib("<l:names property='p'>\n<fileset dri='.'/></l:names>")
                        .assertFailure()
                        .output())
                .contains("build.xml:4:1:", "\"dri\"", "Did you mean \"dir\"?");
    }

    @Test
    void aMissingClassIsNamedWithTheJarsThatWereSearched() {
        Outcome outcome = build(
                        folder, "<taskdef name='t' classname='legacy.Library$NeedsJUnit' classpath='" + jar + "'/><t/>")
                .run();

        assertThat(outcome.assertFailure().output())
                .contains("junit.runner.Version", jar.toString())
                .doesNotContain("\tat ");
    }

    @Test
    void anOptionalTaskNamesTheLibraryThatItLacks() {
        assertThat(build(folder, "<ftp/>").run().assertFailure().output())
                .contains("<ftp> needs the class org.apache.commons.net.", "-lib")
                .doesNotContain("\tat ");
    }

    @Test
    void aMistakeInANestedClassPathIsExplainedToo() {
        String tasks = "<junitlauncher><listener classname='org.apache.tools.ant.ListenerThatNeedsTheBridge'/>"
                + "<classpath location='" + jar + "'/><test name='legacy.Library'/></junitlauncher>";

        assertThat(build(folder, tasks).run().assertFailure().output())
                .contains("needs the class org.junit.platform.", jar.toString());
    }

    @Test
    void aTaskThatCrashesOrExitsIsNamed() {
        assertThat(withLib("<l:crash/>").assertFailure().output())
                .contains("<l:crash> (legacy.Library$Crash", "IllegalStateException: broken");
        assertThat(withLib("<l:crash exit='true'/>").assertFailure().output())
                .contains("<l:crash> (legacy.Library$Crash", "called System.exit(3)");
    }

    @Test
    void aThreadThatIsLeftGetsAWarning() {
        String source = """
        public class Leave extends org.apache.tools.ant.Task {
            private boolean busy;
            public void setBusy(boolean value) { busy = value; }
            public void execute() {
                java.util.concurrent.Executors.newFixedThreadPool(1).execute(() -> {
                    while (busy) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); }
                });
            }
        }""";
        String tasks =
                "<javac srcdir='.' includeantruntime='true'/><taskdef name='leave' classname='Leave' classpath='.'/><leave busy='${busy}'/>";
        Eciton eciton = build(folder, tasks).file("Leave.java", source);

        assertThat(eciton.run("-Dbusy=true").assertSuccess().output()).contains("<leave> left the thread");
        assertThat(eciton.run("-Dbusy=false").assertSuccess().output()).contains("<leave> left the thread");
    }

    @Test
    void aDeployedLibrarysLoaderIsAntsKindAndCannotGrow() throws IOException {
        Path deployed = Files.createDirectories(shared.resolve("home/deploy")).resolve("legacy.jar");
        try {
            Files.copy(jar, deployed);
            assertThat(build(folder, "<l:castsloader/>").run().assertSuccess().out())
                    .contains("[l:castsloader] " + deployed);
            assertThat(build(folder, "<l:castsloader add='.'/>")
                            .run()
                            .assertFailure()
                            .output())
                    .contains("build.xml:3:1:", "deployed library legacy");
        } finally {
            Files.delete(deployed);
        }
    }

    @Test
    void verboseNamesWhatRunsOnTheBridge() {
        String tasks = USE_NAMES + "\n<condition property='q'><l:even value='2'/></condition>"
                + "<pathconvert property='r'><path path='a'/><mapper classname='legacy.Library$Upper'/></pathconvert>";
        assertThat(withLib(tasks, "-v").assertSuccess().out())
                .contains("build.xml:3:1: <l:names> runs on the Ant bridge, as legacy.Library$Names, with <string>")
                .containsPattern("build.xml:4:\\d+: <l:even> runs on the Ant bridge")
                .contains("The class legacy.Library$Upper runs on the Ant bridge")
                .doesNotContain("<echo> runs on", "<condition> runs on");
        assertThat(withLib(tasks).out()).doesNotContain("bridge");
    }
}
