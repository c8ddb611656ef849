package dev.eciton.itests.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Project;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.RunningBuild;
import dev.eciton.embed.Eciton;
import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API that starts Eciton inside a plain program, which this test is. */
class EmbedIT {
    @TempDir
    Path folder;

    private Eciton.Builder builder() {
        return Eciton.from(Locations.distribution()).userHome(folder.resolve("home"));
    }

    private BuildRequest request(String tasks) throws IOException {
        return BuildRequest.of(Files.writeString(
                        Files.createTempFile(folder, "build", ".xml"), "<project>" + tasks + "</project>"))
                .build();
    }

    @Test
    void twoRunSideBySideAndCloseCleanly() throws Exception {
        Path jar = TestJar.compile("""
                package mark;
                @Component(service = Task.class, scope = ServiceScope.PROTOTYPE) @Defines(name = "mark")
                public class Mark extends Task {
                    @Override public void execute() { getProject().setNewProperty("marked", "yes"); }
                }""").asBundle("example.mark", "1").writeTo(folder.resolve("with space.jar"));
        PrintStream out = System.out;
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        Map<Object, Object> properties = Map.copyOf(System.getProperties());

        Eciton plain = builder().start();
        try (plain;
                Eciton extended = builder().bundle(jar).start()) {
            assertThat(extended.engine().run(request("<mark/>")).properties()).containsEntry("marked", "yes");
            assertThat(plain.engine().run(request("<mark/>")).succeeded()).isFalse();
            plain.deployer().deploy(jar);
            assertThat(plain.engine().run(request("<mark/>")).succeeded()).isTrue();

            RunningBuild unfinished = plain.engine().start(request("<sleep minutes='10'/>"));
            plain.close();
            assertThat(unfinished.result().getNow(null).cancelled()).isTrue();
            assertThat(extended.engine()
                            .run(request("<echoxml><bridged/></echoxml>"))
                            .failure())
                    .isEmpty();
        }

        assertThatThrownBy(plain::engine).isInstanceOf(IllegalStateException.class);
        assertThat(System.out).isSameAs(out);
        assertThat(System.getProperties().keySet())
                .filteredOn(key -> !properties.containsKey(key))
                .noneMatch(key -> key.toString().matches(".*(eciton|felix|osgi).*"));
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!threads.contains(thread) && !thread.isDaemon()) {
                thread.join(10_000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    /** Whether the program had its own streams at each message "look", and the other messages. */
    private List<String> observe(Eciton eciton, String tasks) throws IOException {
        List<Object> own = standardStreams();
        List<String> seen = new ArrayList<>();
        BuildListener listener = new BuildListener() {
            @Override
            public void messageLogged(BuildEvent event) {
                if (event.getPriority() <= Project.MSG_WARN || "talk".equals(event.getMessage())) {
                    seen.add(event.getMessage().equals("look") ? "own: " + own.equals(standardStreams()) : "talk");
                }
            }
        };
        assertThat(eciton.engine()
                        .run(request(tasks).toBuilder().listener(listener).build())
                        .failure())
                .isEmpty();
        assertThat(standardStreams()).isEqualTo(own);
        return seen;
    }

    private static List<Object> standardStreams() {
        return List.of(System.in, System.out, System.err);
    }

    @Test
    void theStandardStreamsStayTheProgramsUntilABuildRunsOtherCodeThanEcitons() throws Exception {
        Path jar = TestJar.compile("""
                package talk;
                public class Talk extends Task { @Override public void execute() { System.out.println("talk"); } }""").writeTo(folder.resolve("talk.jar"));
        String tasks = "<macrodef name='look'><sequential><echo>look</echo></sequential></macrodef>"
                + "<mkdir dir='made'/><zip destfile='made.zip' basedir='.' includes='talk.jar'/><look/>"
                + "<taskdef name='talk' classname='talk.Talk' classpath='" + jar + "'/><talk/><look/>";

        try (Eciton eciton = builder().start()) {
            assertThat(observe(eciton, tasks)).containsExactly("own: true", "talk", "own: false");
        }

        Files.writeString(
                Files.createDirectories(folder.resolve("home/config")).resolve("framework.properties"),
                "eciton.streams.capture=false");
        try (Eciton eciton = builder().start()) {
            assertThat(observe(eciton, tasks)).containsExactly("own: true", "own: true");
        }
    }

    @Test
    void buildsOfTwoInstancesThatOverlapLeaveTheStreamsAsTheyWere() throws Exception {
        List<Object> own = standardStreams();
        PrintStream sink = new PrintStream(OutputStream.nullOutputStream());
        BuildRequest endless =
                request("<sleep minutes='10'/>").toBuilder().streams(sink, sink).build();

        try (Eciton first = builder().start();
                Eciton second = builder().start()) {
            RunningBuild running = first.engine().start(endless);
            for (Eciton next : List.of(second, first, second)) {
                RunningBuild before = running;
                running = next.engine().start(endless);
                before.cancel();
                before.await();
            }
            assertThat(standardStreams()).isNotEqualTo(own);
        }

        assertThat(standardStreams()).isEqualTo(own);
    }

    @Test
    void aStartThatFailsSaysWhy() throws IOException {
        Path unresolved = TestJar.empty()
                .header("Bundle-ManifestVersion", "2")
                .header("Bundle-SymbolicName", "example.lacking")
                .header("Import-Package", "no.such.pkg")
                .writeTo(folder.resolve("lacking.jar"));

        assertThatThrownBy(Eciton.from(folder)::start)
                .isInstanceOf(BuildException.class)
                .hasMessageContaining("not a distribution");
        assertThatThrownBy(builder().bundle(folder.resolve("absent.jar"))::start)
                .hasMessageContaining("absent.jar does not exist");
        assertThatThrownBy(builder().bundle(unresolved)::start)
                .isInstanceOf(BuildException.class)
                .hasMessageContainingAll("example.lacking", "no.such.pkg");
    }
}
