package dev.eciton.itests.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.osgi.host.TestJar;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** The commands in a Gogo session that Eciton did not open. */
public class ShellCommandsIT extends InContainer {
    private static final String BUILD = """
            <project default='greet'>
              <target name='greet' description='Says hello'><echo>hello ${name}</echo></target>
              <target name='wait'><echo>waiting</echo><sleep minutes='10'/></target>
              <target name='break'><fail>broken</fail></target>
              <target name='print'><print/></target>
            </project>""";

    private static final String[] SOURCES = {"""
        package loud;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "echo")
        public class Loud extends Task {
            public enum Volume { low, high }
            public void setVolume(Volume value) {}
            public void addText(String text) {}
            public void setTimes(int value) {}
            public Verse createVerse() { return new Verse(); }
            public static class Verse { public void setFrom(java.io.File file) {} }
            @Override public void execute() { log("LOUD"); }
        }""", """
        package needy;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "needy")
        public class Needy extends Task {
            @Reference java.time.Clock clock;
        }""", """
        package print;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "print")
        public class Print extends Task {
            @Override public void execute() {
                log("waiting");
                while (!getProject().resolveFile("go").exists()) { java.util.concurrent.locks.LockSupport.parkNanos(10_000_000); }
                System.out.println("printed");
            }
        }"""};

    private static TestJar classes;

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private CommandSession session;
    private Path folder;

    @Override
    protected List<String> moreBundles() {
        return List.of("org.apache.felix.gogo.runtime", "org.apache.felix.gogo.command", "dev.eciton.shell");
    }

    @Before
    public void openSession() throws IOException {
        folder = newFolder();
        Files.writeString(folder.resolve("build.xml"), BUILD);
        PrintStream out = new PrintStream(screen, true, UTF_8);
        session = service(CommandProcessor.class).createSession(InputStream.nullInputStream(), out, out);
        session.currentDir(folder);
    }

    @After
    public void closeSession() {
        session.close();
    }

    private static TestJar bundle(String name) throws Exception {
        if (classes == null) {
            classes = TestJar.compile(SOURCES);
        }
        return classes.only(name + "/").asBundle("example." + name, "2.1");
    }

    private String type(String command) throws Exception {
        screen.reset();
        session.execute(command);
        return screen.toString(UTF_8);
    }

    private String await(String text) throws InterruptedException {
        for (int i = 0; i < 3000 && !screen.toString(UTF_8).contains(text); i++) {
            Thread.sleep(10);
        }
        String seen = screen.toString(UTF_8);
        assertThat(seen).contains(text);
        return seen;
    }

    @Test
    public void runTakesAntsArgumentsAndWritesToTheSession() throws Exception {
        assertThat(type("eciton:run -Dname=1.10")).contains("[echo] hello 1.10", "BUILD SUCCESSFUL");
        assertThat(type("run -quiet -emacs \"-Dname=a b\" greet")).startsWith("hello a b");
        assertThat(type("run -nonsense")).contains("-nonsense").doesNotContain("BUILD");
        type("run > log.txt");
        assertThat(Files.readString(folder.resolve("log.txt"))).contains("BUILD SUCCESSFUL");
    }

    @Test
    public void aFailedBuildIsAFailedCommand() throws Exception {
        assertThat(type("run break && run -Dname=then")).contains("broken").doesNotContain("hello");
        assertThat(type("run break || run -Dname=else")).contains("broken", "hello else");
    }

    @Test
    public void targetsListsThem() throws Exception {
        assertThat(type("targets")).containsPattern("greet +Says hello").contains("Default target: greet");
    }

    @Test
    public void buildsShowsABackgroundBuildAndCancelEndsIt() throws Exception {
        assertThat(type("builds")).contains("No build is running");
        type("run wait &");
        await("waiting");
        long id = engine().builds().get(0).id();

        assertThat(type("builds")).containsPattern(id + " +\\d+ s +wait +.*build.xml");
        assertThat(type("cancel 999999")).contains("No running build has the id 999999");
        assertThat(type("cancel " + id)).contains("BUILD FAILED", "Build " + id + " was cancelled");
        assertThat(engine().builds()).isEmpty();
    }

    @Test
    public void anInterruptCancelsTheBuildAndLeavesTheSessionUsable() throws Exception {
        type("run wait &");
        await("waiting");
        session.jobs().get(0).interrupt();

        assertThat(await("Total time")).contains("cancelled");
        assertThat(type("run -Dname=again")).contains("hello again");
    }

    @Test
    public void aTaskKeepsItsStandardOutputWhileOtherCommandsRun() throws Exception {
        install(bundle("print"));
        type("run print &");
        await("waiting");
        type("builds");
        Files.createFile(folder.resolve("go"));

        assertThat(await("Total time")).contains("[print] printed");
    }

    @Test
    public void aDeployedLibraryIsListedDescribedAndRemoved() throws Exception {
        bundle("loud").writeTo(folder.resolve("loud.jar"));

        assertThat(type("deploy loud.jar")).contains("Deployed example.loud 2.1.0");
        assertThat(type("run")).contains("[echo] LOUD");
        assertThat(type("tasks loud").lines().toList())
                .hasSize(2)
                .last()
                .asString()
                .matches("echo +task +example.loud 2.1.0");
        assertThat(type("which echo")).containsPattern("wins +example.loud 2.1.0.*\\R+hidden +dev.eciton.tasks.core");
        assertThat(type("describe echo"))
                .contains("task from example.loud", "verse")
                .containsPattern("times +integer")
                .containsPattern("volume +low\\|high");
        assertThat(type("describe echo/verse")).containsPattern("from +file");
        assertThat(type("libraries")).containsPattern("example.loud 2.1.0 +active +1 +.*loud.jar");

        assertThat(type("undeploy example.loud")).contains("Undeployed");
        assertThat(type("which echo")).contains("dev.eciton.tasks.core").doesNotContain("loud");
    }

    @Test
    public void librariesSaysWhyOneIsInactive() throws Exception {
        install(bundle("needy"));
        install(bundle("loud")).stop();
        bundle("print").header("Import-Package", "no.such.pkg").writeTo(deployed("unresolved.jar"));
        Files.writeString(deployed("corrupt.jar"), "not a jar");
        TestJar.empty()
                .text("bare/antlib.xml", "<antlib><macrodef name='m'><sequential/></macrodef></antlib>")
                .writeTo(deployed("bare.jar"));

        assertThat(type("libraries"))
                .containsPattern("bare +active +1 +.*bare.jar")
                .containsPattern("example.needy 2.1.0 +inactive.*\\R.*unsatisfied reference.*java.time.Clock")
                .containsPattern("example.loud 2.1.0 +inactive.*\\R.*is stopped")
                .containsPattern("inactive.*unresolved.jar\\R.*no.such.pkg")
                .containsPattern("inactive.*corrupt.jar\\R +.*corrupt.jar")
                .containsPattern("dev.eciton.tasks.core \\S+ +active");
        assertThat(type("which needy")).contains("inactive", "java.time.Clock");
    }

    @Test
    public void mistakesAreExplained() throws Exception {
        assertThat(type("describe ecko")).contains("Did you mean \"echo\"?");
        assertThat(type("describe property/nothing")).contains("takes no nested <nothing>");
        assertThat(type("which")).contains("Usage: eciton:which NAME");
        assertThat(type("deploy absent.jar")).contains("absent.jar").doesNotContain("Deployed");
        assertThat(type("undeploy absent")).contains("absent").doesNotContain("Undeployed");
        assertThat(type("run --shell")).contains("inside a shell");
    }

    @Test
    public void eachCommandHasHelp() throws Exception {
        for (String name : "run targets tasks describe which libraries deploy undeploy builds cancel".split(" ")) {
            assertThat(String.valueOf(session.execute("help eciton:" + name))).containsPattern(name + " - \\w+");
            assertThat(type("eciton:" + name + " --help")).startsWith("Usage: eciton:" + name);
        }
    }
}
