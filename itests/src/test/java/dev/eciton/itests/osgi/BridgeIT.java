package dev.eciton.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.itests.osgi.host.TestJar;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.Test;

/** Tasks that are compiled against Apache Ant run in a framework that Eciton did not start. */
public class BridgeIT extends InContainer {
    private static final String PAUSE = "<echo>pause</echo>";
    private static final String TELL = "<old:tell xmlns:old='antlib:old'/>";

    private static final String TASK = """
            package old;
            import org.apache.tools.ant.BuildEvent;
            import org.apache.tools.ant.BuildException;
            import org.apache.tools.ant.Project;
            import org.apache.tools.ant.Task;
            import org.apache.tools.ant.taskdefs.*;
            import org.apache.tools.ant.types.FileSet;
            public class Tell extends Task {
                public void addFileset(FileSet files) {}
                public void execute() {
                    getProject().addReference("loader", getClass().getClassLoader());
                    getProject().addBuildListener(new org.apache.tools.ant.listener.SilentLogger() {
                        public void buildFinished(BuildEvent event) {}
                        public void messageLogged(BuildEvent event) {}
                    });
                    Execute shell = new Execute(new LogStreamHandler(this, Project.MSG_INFO, Project.MSG_WARN));
                    shell.setCommandline(new String[] {"sh", "-c", "echo " + new Word() + " $COLOUR"});
                    try {
                        shell.execute();
                    } catch (java.io.IOException e) {
                        throw new BuildException(e);
                    }
                }
            }
            """;

    @Override
    protected List<String> moreBundles() {
        return List.of("dev.eciton.ant.bridge");
    }

    private static TestJar library(String word) throws IOException {
        return TestJar.compile(
                        List.of(Locations.antHome().resolve("lib/ant.jar")),
                        TASK,
                        "package old; public class Word { public String toString() { return \"" + word + "\"; } }")
                .text("old/antlib.xml", "<antlib><taskdef name='tell' classname='old.Tell'/></antlib>");
    }

    @Test
    public void aRunningBuildKeepsItsRevisionOfADeployedJar() throws Exception {
        library("old").writeTo(deployed("old.jar"));
        Run first = start(PAUSE + TELL).paused();
        library("new").writeTo(deployed("old.jar"));

        assertThat(start(TELL).output()).containsExactly("new");
        assertThat(first.resume().output()).containsExactly("old");
    }

    @Test
    public void buildsSideBySideGiveChildProcessesTheirOwnEnvironment() throws Exception {
        library("is").writeTo(deployed("old.jar"));
        Map<String, Run> runs = new HashMap<>();
        for (String colour : List.of("red", "green", "blue", "black")) {
            runs.put(
                    colour,
                    start(request(PAUSE + TELL + TELL).environment(Map.of("COLOUR", colour)))
                            .paused());
        }
        for (Run run : runs.values()) {
            run.resume();
        }
        for (Map.Entry<String, Run> run : runs.entrySet()) {
            assertThat(run.getValue().output()).containsExactly("is " + run.getKey(), "is " + run.getKey());
        }
    }

    @Test
    public void antsStockTasksAndAPluginRun() throws Exception {
        Path contrib = Locations.artifact("plugins").resolve("ant-contrib.jar");

        assertThat(start("<taskdef resource='net/sf/antcontrib/antlib.xml' classpath='" + contrib + "'/>"
                                + "<for list='a,b' param='x'><sequential><echo>@{x}</echo></sequential></for>"
                                + "<xmlvalidate file='${ant.file}' lenient='true'/>"
                                + "<fail><condition><not><available file='${ant.core.lib}'/></not></condition></fail>")
                        .output())
                .containsExactly("a", "b", "1 file(s) have been successfully validated.");
    }

    @Test
    public void aBuildsClassesAreCollectedAfterIt() throws Exception {
        Path jar = library("word").writeTo(newFolder().resolve("old.jar"));
        List<WeakReference<Object>> kept = new ArrayList<>();
        BuildListener watcher = new BuildListener() {
            @Override
            public void buildFinished(BuildEvent event) {
                kept.add(new WeakReference<>(
                        Objects.requireNonNull(event.getProject().getReference("loader"))));
                kept.add(new WeakReference<>(event.getProject()));
            }
        };
        for (int i = 0; i < 3; i++) {
            String tasks = "<taskdef name='tell' classname='old.Tell' classpath='" + jar
                    + "'/><tell><fileset dir='.'/></tell>";
            assertThat(start(request(tasks).listener(watcher)).output()).containsExactly("word");
        }
        assertThat(start("<echo>next</echo>").output()).containsExactly("next");

        for (int i = 0; i < 20 && kept.stream().anyMatch(reference -> reference.get() != null); i++) {
            System.gc();
            Thread.sleep(50);
        }
        assertThat(kept).hasSize(6).allMatch(reference -> reference.get() == null);
    }
}
