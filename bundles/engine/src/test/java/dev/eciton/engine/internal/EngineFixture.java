package dev.eciton.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildException;
import dev.eciton.api.BuildLogger;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.SubBuildListener;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Trait;
import dev.eciton.api.library.Traits;
import dev.eciton.engine.internal.classes.LoaderClassSpace;
import dev.eciton.engine.internal.introspect.DeclaredTraits;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.apache.felix.framework.FrameworkFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.launch.Framework;

/** An engine on a bare framework, with a few tasks of its own and no stock library. */
abstract class EngineFixture {
    @TempDir
    Path dir;

    BundleContext context;
    EngineService engine;
    final Journal journal = new Journal();
    private Framework framework;

    @Traits(Trait.RECORDS_EFFECTS)
    public static class Say extends Task {
        private String text = "";

        public void setText(String value) {
            text = value;
        }

        @Override
        public void execute() {
            log(text);
        }
    }

    @Traits(Trait.RECORDS_EFFECTS)
    public static class Put extends Task {
        private String name;
        private String value;

        public void setName(String name) {
            this.name = name;
        }

        public void setValue(String value) {
            this.value = value;
        }

        @Override
        public void execute() {
            getProject().setProperty(name, value);
        }
    }

    /** Records a use of a file, and touches none. */
    @Traits(Trait.RECORDS_EFFECTS)
    public static class Use extends Task {
        private Recorder.Access access;
        private Path file;

        public void setAccess(Recorder.Access access) {
            this.access = access;
        }

        public void setFile(Path file) {
            this.file = file;
        }

        @Override
        public void execute() {
            getProject().getBuild().getRecorder().file(access, file);
        }
    }

    public static class Fail extends Task {
        @Override
        public void execute() {
            throw new BuildException("asked to fail");
        }
    }

    @Traits(Trait.RECORDS_EFFECTS)
    public static class Twice extends Task implements TaskContainer {
        private final List<Task> tasks = new ArrayList<>();

        @Override
        public void addTask(Task task) {
            tasks.add(task);
        }

        @Override
        public void execute() {
            tasks.forEach(Task::perform);
            tasks.forEach(Task::perform);
        }
    }

    public static class Call extends Task {
        private String target;

        public void setTarget(String target) {
            this.target = target;
        }

        @Override
        public void execute() {
            Project sub = getProject().createSubProject();
            sub.load(new File(getProject().getProperty("ant.file")));
            sub.executeSubBuild(List.of(target));
        }
    }

    record Plain(String namespace, String name, Kind kind, Class<?> type) implements BeanDefinition {
        @Override
        public Set<Trait> traits() {
            return DeclaredTraits.of(type);
        }
    }

    /** Records messages up to the verbose level, and the other events. */
    static class Journal implements SubBuildListener, BuildLogger {
        final List<String> messages = new CopyOnWriteArrayList<>();
        final List<String> verbose = new CopyOnWriteArrayList<>();
        final List<String> events = new CopyOnWriteArrayList<>();

        private void note(String what, BuildEvent event) {
            events.add(what + (event.getException() == null ? "" : "!"));
        }

        @Override
        public void buildStarted(BuildEvent e) {
            note("+build", e);
        }

        @Override
        public void buildFinished(BuildEvent e) {
            note("-build", e);
        }

        @Override
        public void subBuildStarted(BuildEvent e) {
            note("+sub", e);
        }

        @Override
        public void subBuildFinished(BuildEvent e) {
            note("-sub", e);
        }

        @Override
        public void targetStarted(BuildEvent e) {
            note("+" + e.getTarget().getName(), e);
        }

        @Override
        public void targetFinished(BuildEvent e) {
            note("-" + e.getTarget().getName(), e);
        }

        @Override
        public void taskStarted(BuildEvent e) {
            note("+" + e.getTask().getTaskName(), e);
        }

        @Override
        public void taskFinished(BuildEvent e) {
            note("-" + e.getTask().getTaskName(), e);
        }

        @Override
        public void messageLogged(BuildEvent e) {
            if (e.getPriority() <= Project.MSG_VERBOSE) {
                (e.getPriority() == Project.MSG_VERBOSE ? verbose : messages).add(e.getMessage());
            }
        }

        @Override
        public void setMessageOutputLevel(int level) {}

        @Override
        public void setOutputPrintStream(PrintStream output) {}

        @Override
        public void setErrorPrintStream(PrintStream error) {}

        @Override
        public void setEmacsMode(boolean emacsMode) {}
    }

    @BeforeEach
    void startEngine() throws Exception {
        framework = new FrameworkFactory()
                .newFramework(Map.of(
                        "org.osgi.framework.storage",
                        dir.resolve("cache").toString(),
                        "felix.service.urlhandlers",
                        "false"));
        framework.start();
        context = framework.getBundleContext();
        Lease lease = (Lease) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Lease.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "sees", "prefers" -> true;
                    case "close" -> null;
                    case "classSpace" -> new LoaderClassSpace(ClassLoader::getPlatformClassLoader);
                    default -> List.of();
                });
        engine = new EngineService(
                context,
                (Deployer) Proxy.newProxyInstance(
                        getClass().getClassLoader(), new Class<?>[] {Deployer.class}, (proxy, method, arguments) ->
                                (Supplier<Lease>) () -> lease),
                Map.of());
        define(Say.class, Put.class, Fail.class, Twice.class, Call.class, Use.class);
    }

    @AfterEach
    void stopEngine() throws Exception {
        engine.stop();
        framework.stop();
        framework.waitForStop(10_000);
    }

    /** Publishes classes under their simple names, in lower case. */
    void define(Class<?>... types) {
        for (Class<?> type : types) {
            define(type.getSimpleName().toLowerCase(Locale.ROOT), type, 0);
        }
    }

    void define(String name, Class<?> type, int ranking) {
        define(name, type, Map.of("service.ranking", ranking));
    }

    void define(String name, Class<?> type, Map<String, ?> properties) {
        boolean task = Arrays.stream(type.getMethods())
                .anyMatch(method -> method.getName().equals("execute"));
        context.registerService(
                Definition.class, new Plain("", name, task ? Kind.TASK : Kind.TYPE, type), new Hashtable<>(properties));
    }

    Path write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path write(String name, byte[] content) {
        try {
            Files.createDirectories(dir.resolve(name).getParent());
            return Files.write(dir.resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A request for a project with this content, which starts on line 2. */
    BuildRequest.Builder request(String content) {
        return request(write(
                "build.xml",
                "<project name='p' xmlns:if='ant:if' xmlns:unless='ant:unless'>\n" + content + "</project>"));
    }

    BuildRequest.Builder request(Path file) {
        journal.messages.clear();
        journal.events.clear();
        return BuildRequest.of(file).listener(journal);
    }

    List<String> messagesOf(BuildRequest.Builder request) {
        assertThat(engine.run(request.build()).failure().map(BuildException::getReport))
                .isEmpty();
        return List.copyOf(journal.messages);
    }

    List<String> messagesOf(String content, String... targets) {
        return messagesOf(request(content).targets(targets));
    }

    /** The report of a build that must fail, with the folder left out. */
    String failureOf(BuildRequest.Builder request) {
        return engine.run(request.build()).failure().orElseThrow().getReport().replace(dir + File.separator, "");
    }

    String failureOf(String content, String... targets) {
        return failureOf(request(content).targets(targets));
    }
}
