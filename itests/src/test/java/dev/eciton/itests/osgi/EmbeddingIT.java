package dev.eciton.itests.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.engine.Engine;
import dev.eciton.itests.osgi.host.TestJar;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/** What a program that holds the engine service can rely on. */
public class EmbeddingIT extends InContainer {
    private static final int BUILDS = 16;
    private static final int ROUNDS = 40;

    private static final String[] SOURCES = {"""
        package talk;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "talk")
        public class Talk extends Task {
            private String text;
            private int times = 1;
            public void setText(String value) { text = value; }
            public void setTimes(int value) { times = value; }
            @Override public void execute() {
                for (int i = 0; i < times; i++) {
                    System.out.print("out ");
                    Thread.yield();
                    System.out.println(text);
                }
                Thread child = new Thread(() -> System.err.println("err " + text));
                child.start();
                try { child.join(); } catch (InterruptedException e) { throw new BuildException(e); }
            }
        }""", """
        package talk;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "listen")
        public class Listen extends Task {
            @Override public void execute() { log("heard " + new Scanner(System.in).nextLine()); }
        }""", """
        package talk;
        @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "late")
        public class Late extends Task {
            static class NotYetLoaded { static String word() { return "loaded"; } }
            @Override public void execute() { log("pause"); log(NotYetLoaded.word()); }
        }"""};

    private static TestJar tasks;

    @Override
    protected List<String> moreBundles() {
        return List.of("dev.eciton.tasks.process");
    }

    private Bundle installTasks() throws Exception {
        if (tasks == null) {
            tasks = TestJar.compile(SOURCES).asBundle("example.talk", "1");
        }
        return install(tasks);
    }

    private static InputStream input(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Test
    public void theContainerHasNoLauncherAndNoBootDelegationForEciton() {
        assertThat(Objects.toString(context().getProperty(Constants.FRAMEWORK_BOOTDELEGATION), ""))
                .doesNotContain("eciton")
                .isNotEqualTo("*");
        assertThatThrownBy(() -> bundleNamed("dev.eciton.engine").loadClass("dev.eciton.launcher.Main"))
                .isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    public void anExitStatusIsAResultAndEndsNothing() throws Exception {
        assertThat(start("<fail status='7'>stop</fail>").result().exitCode()).isEqualTo(7);
        assertThat(start("<echo>still here</echo>").output()).containsExactly("still here");
    }

    @Test
    public void aBuildHasItsOwnPropertiesAndBaseFolder() throws Exception {
        Path base = newFolder();
        Run first = start(
                        request("<property name='p' value='file'/><echo file='made.txt'>${p}</echo><echo>pause</echo>")
                                .property("p", "mine")
                                .property("basedir", base.toString()))
                .paused();

        assertThat(start("<echo>${p}</echo>").output()).containsExactly("${p}");
        assertThat(first.resume().result().properties()).containsEntry("p", "mine");
        assertThat(base.resolve("made.txt")).hasContent("mine");
        assertThat(System.getProperty("p")).isNull();
    }

    @Test
    public void theHostsBasedirPropertyMovesNoBuild() throws Exception {
        Properties saved = (Properties) System.getProperties().clone();
        System.setProperty("basedir", newFolder().toString());
        try {
            Run run = start("<echo>${basedir}</echo>");
            assertThat(run.output())
                    .containsExactly(run.build().request().workingDir().toString());
        } finally {
            System.setProperties(saved);
        }
    }

    @Test
    public void aBuildAndItsChildProcessesHaveOnlyItsEnvironment() throws Exception {
        assertThat(System.getenv()).containsKey("PATH");
        Run run = start(request(
                        "<property environment='env'/><echo>${env.COLOUR} ${env.PATH}</echo><exec executable='/usr/bin/env'/>")
                .environment(Map.of("COLOUR", "red")));

        assertThat(run.output())
                .startsWith("red ${env.PATH}")
                .contains("COLOUR=red")
                .noneMatch(line -> line.startsWith("PATH="));
    }

    @Test
    public void aBuildHasItsOwnInput() throws Exception {
        installTasks();
        String ask = "<input message='Name?' addproperty='name'/><echo>hello ${name}</echo>";

        assertThat(start(request(ask).input(input("Ada\n"))).output()).contains("hello Ada");
        assertThat(start(request(ask).inputHandler(question -> question.setInput("Grace")))
                        .output())
                .contains("hello Grace");
        assertThat(start(request("<listen/>").input(input("a word\n"))).output())
                .containsExactly("heard a word");
        assertThat(start(ask).failure()).containsIgnoringCase("input");
    }

    @Test
    public void whatAListenerPrintsGoesToItsBuildsStreams() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Run run = start(request("<echo>one</echo>")
                .streams(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
                .listener(new BuildListener() {
                    @Override
                    public void taskFinished(BuildEvent event) {
                        System.out.print("out " + event.getTask().getTaskName());
                        System.err.print("err");
                    }
                }));

        assertThat(run.output()).containsExactly("one");
        assertThat(out.toString(UTF_8)).isEqualTo("out echo");
        assertThat(err.toString(UTF_8)).isEqualTo("err");
    }

    @Test
    public void theHostsOutputIsNotCaptured() throws Exception {
        installTasks();
        PrintStream original = System.out;
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        PrintStream host = new PrintStream(console, true, UTF_8);
        System.setOut(host);
        try {
            Run run =
                    start("<talk text='a'/><echo>pause</echo><talk text='b'/>").paused();
            System.out.println("from the host");

            assertThat(run.resume().output()).containsExactly("out a", "err a", "out b", "err b");
            assertThat(console.toString(UTF_8).lines().toList()).containsExactly("from the host");
            assertThat(System.out).isSameAs(host);
        } finally {
            System.setOut(original);
        }
    }

    @Test
    public void cancellingStopsOneBuildAndItsChildProcess() throws Exception {
        Run other = start("<echo>pause</echo><echo>done</echo>").paused();
        Run doomed = start(
                        "<exec executable='sh'><arg value='-c'/><arg value='echo $$$$ >pid; echo pause; exec sleep 600'/></exec><echo>never</echo>")
                .paused()
                .resume();
        String pid = Files.readString(doomed.build().request().workingDir().resolve("pid"))
                .strip();
        ProcessHandle child = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
        assertThat(engine().builds()).containsExactly(other.build(), doomed.build());

        doomed.build().cancel();

        assertThat(doomed.failure()).contains("cancelled");
        assertThat(doomed.result().cancelled()).isTrue();
        assertThat(child.onExit().get(30, TimeUnit.SECONDS).isAlive()).isFalse();
        assertThat(other.resume().output()).containsExactly("done");
        assertThat(engine().builds()).isEmpty();
    }

    @Test
    public void aTaskThatIsRunningFinishesThoughItsBundleIsStopped() throws Exception {
        Bundle bundle = installTasks();
        Run run = start("<late/>").paused();
        bundle.stop();

        assertThat(run.resume().output()).containsExactly("loaded");
    }

    @Test
    public void aTaskOfAStoppedBundleFailsWithTheBundlesName() throws Exception {
        Bundle bundle = installTasks();
        Run run = start("<echo>pause</echo><talk text='a'/>").paused();
        bundle.stop();

        assertThat(run.resume().failure()).contains("example.talk");
    }

    @Test
    public void aTaskThatLosesItsClassesFailsWithTheBundlesName() throws Exception {
        Bundle bundle = installTasks();
        Run run = start("<late/>").paused();
        bundle.uninstall();
        CompletableFuture<Void> refreshed = new CompletableFuture<>();
        context()
                .getBundle(0)
                .adapt(FrameworkWiring.class)
                .refreshBundles(List.of(bundle), event -> refreshed.complete(null));
        refreshed.get(30, TimeUnit.SECONDS);

        assertThat(run.resume().failure()).contains("example.talk");
    }

    @Test
    public void aBuildFinishesThoughAStockLibraryIsStopped() throws Exception {
        assertThat(whileStopped("dev.eciton.tasks.core", "<tstamp/><echo>done</echo>")
                        .output())
                .containsExactly("done");
    }

    @Test
    public void stoppingTheEngineOrWhatItNeedsCancelsABuildWithTheBundlesName() throws Exception {
        assertThat(whileStopped("dev.eciton.engine", "<sleep minutes='10'/>").failure())
                .contains("dev.eciton.engine");
        assertThat(whileStopped("dev.eciton.deployer", "<sleep minutes='10'/>").failure())
                .contains("dev.eciton.deployer");
        assertThat(whileStopped("org.apache.felix.scr", "<sleep minutes='10'/>").failure())
                .contains("org.apache.felix.scr");
    }

    private Run whileStopped(String symbolicName, String tasks) throws Exception {
        Run run = new Run(service(Engine.class), request("<echo>pause</echo>" + tasks)).paused();
        Bundle bundle = bundleNamed(symbolicName);
        bundle.stop();
        try {
            run.resume().result();
            return run;
        } finally {
            bundle.start();
        }
    }

    @Test
    public void nothingCrossesBetweenSixteenBuilds() throws Exception {
        installTasks();
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < BUILDS; i++) {
            runs.add(start(request("""
                    <property name='only.${id}' value='set'/><property environment='env'/><basename property='base' file='.'/>
                    <echo>pause</echo>
                    <talk text='${id}' times='%d'/><listen/><echo>${env.ID} ${base}</echo>
                    <exec executable='/bin/sh'><arg value='-c'/><arg value='echo child $ID'/></exec>""".formatted(ROUNDS))
                    .property("id", "b" + i)
                    .property(
                            "basedir",
                            Files.createDirectory(newFolder().resolve("base" + i))
                                    .toString())
                    .environment(Map.of("ID", "e" + i))
                    .input(input("i" + i + "\n"))));
        }
        runs.forEach(Run::paused);
        assertThat(engine().builds()).hasSize(BUILDS);
        runs.forEach(Run::resume);

        for (int i = 0; i < BUILDS; i++) {
            List<String> expected = new ArrayList<>(Collections.nCopies(ROUNDS, "out b" + i));
            expected.addAll(List.of("err b" + i, "heard i" + i, "e" + i + " base" + i, "child e" + i));
            assertThat(runs.get(i).output()).isEqualTo(expected);
            assertThat(runs.get(i).result().properties().keySet().stream()
                            .filter(name -> name.startsWith("only."))
                            .toList())
                    .containsExactly("only.b" + i);
        }
    }
}
