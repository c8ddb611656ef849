package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Recorder.Access;
import dev.eciton.api.Reference;
import dev.eciton.api.Task;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.Effects;
import dev.eciton.api.engine.EffectsListener;
import dev.eciton.api.engine.FileObserver;
import dev.eciton.api.library.AttributeConverter;
import dev.eciton.api.library.Trait;
import dev.eciton.api.library.Traits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.PrototypeServiceFactory;
import org.osgi.framework.ServiceRegistration;

class EffectsTest extends EngineFixture {
    private final Map<String, Effects> recorded = new ConcurrentHashMap<>();
    private final List<String> rows = new CopyOnWriteArrayList<>();

    @Traits(Trait.RECORDS_EFFECTS)
    public static class Honest extends Task {
        private Reference reference;

        public void add(BindingTest.Leaf leaf) {}

        public void addFixed(BindingTest.Leaf leaf) {}

        public void setTime(Duration time) {}

        public void setRefid(Reference reference) {
            this.reference = reference;
        }

        @Override
        public void execute() {
            if (reference != null) {
                reference.resolve(BindingTest.Leaf.class, "leaf");
            }
        }
    }

    @Traits(Trait.RECORDS_EFFECTS)
    public static class Clear extends BindingTest.Leaf {
        public void add(BindingTest.Leaf leaf) {}
    }

    /** Runs the work that has its task name as its id. */
    @Traits(Trait.RECORDS_EFFECTS)
    public static class Work extends Task {
        @Override
        @SuppressWarnings("unchecked")
        public void execute() {
            ((Consumer<Project>) getProject().getState(Map.class, Map::of).get(getTaskName())).accept(getProject());
        }
    }

    @BeforeEach
    void defineAll() {
        define(Honest.class, Clear.class, Work.class, BindingTest.Leaf.class, BindingTest.Tree.class);
    }

    private BuildRequest.Builder recording(String content) {
        return request(content).listener(new EffectsListener() {
            @Override
            public void taskRecorded(BuildEvent event, Effects effects) {
                recorded.put(
                        event.getTask().getTaskName()
                                + event.getTask().getLocation().getLineNumber(),
                        effects);
            }

            @Override
            public void rowReported(String table, List<String> columns, List<?> cells) {
                rows.add(table + columns + cells);
            }
        });
    }

    private BuildRequest.Builder working(String content, Map<String, Consumer<Project>> work) {
        return recording(content).setUp(project -> project.getState(Map.class, () -> work));
    }

    @Test
    void eachTaskHasItsOwnFilesAndProperties() {
        messagesOf(recording("""
                <twice><use access='READ' file='${name}'/>
                <put name='out' value='${in}'/></twice>""").property("name", "a.txt"));

        assertThat(recorded.get("use2").files(Access.READ)).containsExactly(dir.resolve("a.txt"));
        assertThat(recorded.get("use2").files(Access.WRITTEN)).isEmpty();
        assertThat(recorded.get("use2").propertiesRead()).containsExactly("name");
        assertThat(recorded.get("put3").propertiesRead()).containsExactly("in");
        assertThat(recorded.get("put3").propertiesSet()).containsExactly("out");
        assertThat(recorded.get("twice2").files(Access.READ)).isEmpty();
        assertThat(recorded.values()).allMatch(effects -> effects.gaps().isEmpty());
    }

    @Test
    void anyPartThatKeepsNoRecordLeavesAGap() {
        messagesOf(recording("""
                <honest><clear/><fixed/></honest>
                <twice><honest><clear><leaf/></clear></honest></twice>
                <tree/>
                <clear id='good'/><clear id='bad'><leaf/></clear><clear id='later'/>
                <honest refid='good'/>
                <honest refid='bad'/>
                <augment id='later'><leaf/></augment><honest refid='later'/>
                <honest><fixed ant-type='leaf'/></honest>"""));

        assertThat(recorded.get("honest2").gaps()).isEmpty();
        assertThat(recorded.get("honest6").gaps()).isEmpty();
        assertThat(recorded.get("tree4").gaps()).containsExactly("does not record its effects");
        for (String task : List.of("honest3", "honest7", "honest8")) {
            assertThat(recorded.get(task).gaps())
                    .as(task)
                    .containsExactly("uses <leaf>, which does not record its effects");
        }
        assertThat(recorded.get("honest9").gaps()).hasSize(1);
    }

    @Test
    void aClassThatTheBuildDefinesDeclaresItsTraitsByAnnotation() {
        messagesOf(recording("<taskdef name='mine' classname='" + Honest.class.getName() + "'/><mine/>"
                + "<taskdef name='other' classname='" + BindingTest.Tree.class.getName() + "'/><other/>"));

        assertThat(recorded.get("mine2").gaps()).isEmpty();
        assertThat(recorded.get("other2").gaps()).isNotEmpty();
    }

    @Test
    void aComponentDeclaresItsTraitsByAServiceProperty() {
        publish("one", Trait.RECORDS_EFFECTS.name());
        publish("many", new String[] {Trait.RECORDS_EFFECTS.name()});
        publish("none", new String[0]);

        messagesOf(recording("<one/><many/><none/>"));

        assertThat(recorded.get("one2").gaps()).isEmpty();
        assertThat(recorded.get("many2").gaps()).isEmpty();
        assertThat(recorded.get("none2").gaps()).containsExactly("does not record its effects");
    }

    /** Registers what Declarative Services does for a component with {@code @Defines}. */
    private void publish(String name, Object traits) {
        context.registerService(
                Task.class,
                new PrototypeServiceFactory<Task>() {
                    @Override
                    public Task getService(Bundle bundle, ServiceRegistration<Task> registration) {
                        return new Honest();
                    }

                    @Override
                    public void ungetService(Bundle bundle, ServiceRegistration<Task> registration, Task task) {}
                },
                FrameworkUtil.asDictionary(Map.of("eciton.name", name, "eciton.traits", traits)));
    }

    @Test
    void aConverterThatKeepsNoRecordLeavesAGapInTheSecondRunToo() {
        context.registerService(
                AttributeConverter.class,
                new AttributeConverter() {
                    @Override
                    public boolean converts(Class<?> type) {
                        return type == Duration.class;
                    }

                    @Override
                    public Object convert(String value, Class<?> type, Project project) {
                        return Duration.parse(value);
                    }
                },
                null);

        messagesOf(recording("<twice><honest time='PT1S'/></twice>"));

        assertThat(recorded.get("honest2").gaps()).singleElement().asString().contains("uses the converter");
    }

    @Test
    void threadsRecordForTheTaskThatTheyWorkFor() {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        Consumer<Project> starting = project -> CompletableFuture.runAsync(
                        () -> project.getBuild().getRecorder().file(Access.READ, dir.resolve("first")), pool)
                .join();
        Consumer<Project> borrowing = project -> {
            Recorder recorder = project.getBuild().getRecorder();
            CompletableFuture.runAsync(() -> recorder.file(Access.READ, dir.resolve("second")), pool)
                    .join();
            pool.shutdown();
        };

        messagesOf(working("<work taskname='a'/><work taskname='b'/>", Map.of("a", starting, "b", borrowing)));

        assertThat(recorded.get("a2").files(Access.READ)).containsExactly(dir.resolve("first"));
        assertThat(recorded.get("b2").files(Access.READ)).containsExactly(dir.resolve("second"));
    }

    @Test
    void notesProgramsVariablesRowsAndAPropertyThatWasSetAlready() {
        messagesOf(working("<put name='p' value='1'/><work/>", Map.of("work", project -> {
            Recorder recorder = project.getBuild().getRecorder();
            recorder.variable("HOME");
            recorder.process(List.of("sh", "-c"));
            recorder.report("Tests", List.of("name"), List.of("one"));
            project.setNewProperty("p", "2");
        })));

        Effects effects = recorded.get("work2");
        assertThat(effects.variables()).containsExactly("HOME");
        assertThat(effects.processes()).containsExactly(List.of("sh", "-c"));
        assertThat(effects.gaps()).containsExactly("starts the program sh");
        assertThat(effects.propertiesRead()).containsExactly("p");
        assertThat(effects.propertiesSet()).isEmpty();
        assertThat(rows).containsExactly("Tests[name][one]");
    }

    @Test
    void wholeFoldersReachBothTheRecordAndAnObserver() {
        Path deep = write("in/sub/a.txt", "");
        List<String> heard = new CopyOnWriteArrayList<>();
        FileObserver observer = new FileObserver() {
            @Override
            public void read(Path file) {
                heard.add("read " + file.getFileName());
            }

            @Override
            public void written(Path file) {
                heard.add("written " + file.getFileName());
            }

            @Override
            public void named(Path file) {}
        };

        messagesOf(working("<work/><use access='DELETED' file='old'/>", Map.of("work", project -> {
                    project.getBuild().fileRead(dir.resolve("in"));
                    project.getBuild().fileWritten(deep.getParent());
                }))
                .fileObserver(observer));

        assertThat(heard).containsExactly("read build.xml", "read in", "written sub", "written old");
        assertThat(recorded.get("work2").files(Access.READ)).containsExactly(deep);
        assertThat(recorded.get("work2").files(Access.LISTED)).containsExactly(dir.resolve("in"), deep.getParent());
        assertThat(recorded.get("work2").gaps()).singleElement().asString().contains("which files it writes");
    }

    @Test
    void everyTaskSaysWhyButOnlyWhenAsked() {
        String content = "<work/><use access='WRITTEN' file='out/a'/><put name='p' value='1'/><tree/><clear/><twice/>";
        Map<String, Consumer<Project>> work =
                Map.of("work", project -> project.getBuild().getRecorder().explain("up to date"));

        assertThat(messagesOf(working(content, work))).isEmpty();
        assertThat(messagesOf(working(content, work).option("why", "")))
                .containsExactly(
                        "why: up to date",
                        "why: always runs; it wrote out/a",
                        "why: always runs; it set p",
                        "why: always runs, because it does not record its effects",
                        "why: always runs; it changed no file or property");
    }

    @Test
    void lastWorkSeesTheOutcomeAndCanFailTheBuild() {
        Consumer<Project> work = project -> project.getBuild().beforeFinish(failure -> {
            project.log("after " + (failure == null ? "success" : failure.getMessage()));
            throw new BuildException("too late");
        });

        assertThat(failureOf(working("<work/>", Map.of("work", work)))).isEqualTo("too late");
        assertThat(journal.messages).containsExactly("after success");
        assertThat(failureOf(working("<work/><fail/>", Map.of("work", work)))).contains("asked to fail");
        assertThat(journal.messages).containsExactly("after asked to fail");
    }
}
