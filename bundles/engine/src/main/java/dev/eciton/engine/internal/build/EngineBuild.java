package dev.eciton.engine.internal.build;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.common.StateMap;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.effects.EffectRecorder;
import dev.eciton.engine.internal.effects.TaskRecord;
import dev.eciton.engine.internal.events.Cancellation;
import dev.eciton.engine.internal.events.Events;
import dev.eciton.engine.internal.events.ListenerFaults;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.load.BuildFiles;
import dev.eciton.engine.internal.registry.Snapshot;
import dev.eciton.engine.internal.streams.GogoStreams;
import dev.eciton.engine.internal.streams.StreamCapture;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state that lives as long as one build. */
public final class EngineBuild implements Build {
    private final long id;
    private final long startTime = System.currentTimeMillis();
    private final BuildRequest request;
    private final Supplier<Lease> reservation;
    private final EngineResources engine;
    private final BuildThreads threads;
    private final ListenerFaults listenerFaults = new ListenerFaults();
    private final Cancellation cancellation = new Cancellation(listenerFaults);
    private final StateMap states = new StateMap();
    private final EffectRecorder recorder;
    private final BuildFiles files;
    private final StreamCapture capture;
    private final Queue<Consumer<@Nullable BuildException>> lastWork = new ConcurrentLinkedQueue<>();
    private final Deque<AutoCloseable> resources = new ConcurrentLinkedDeque<>();
    private final Map<String, String> builtIn;
    private volatile @Nullable Snapshot snapshot;
    private volatile @Nullable Events events;

    public EngineBuild(long id, BuildRequest request, EngineResources engine) {
        this.id = id;
        this.request = request;
        this.reservation = engine.deployer().reserve(request);
        this.engine = engine;
        this.threads = new BuildThreads(engine.threads(), request);
        this.builtIn = BuiltInProperties.of(request, engine.context());
        this.recorder = new EffectRecorder(
                new RecorderContext(),
                request.fileObserver().orElse(null),
                request.options().containsKey("why"));
        this.files = new BuildFiles(engine.documents(), recorder);
        this.capture = new StreamCapture(engine.streams(), request, engine.context());
    }

    private final class RecorderContext implements EffectRecorder.Context {
        @Override
        public @Nullable TaskRecord record() {
            return threads.record();
        }

        @Override
        public void log(String message) {
            Task task = threads.frame().task();
            if (task != null) {
                task.getProject().log(task, message, Project.MSG_INFO);
            }
        }

        @Override
        public void report(String table, List<String> columns, List<?> cells) {
            Events first = events;
            if (first != null) {
                first.rowReported(table, columns, cells);
            }
        }
    }

    public void besideGogo(Runnable work) {
        GogoStreams.around(engine.context(), engine.streams(), work);
    }

    /**
     * Takes the lease and the view of the registry.
     *
     * @param firstProject the events of the project whose listeners hear what concerns the whole build
     */
    public Snapshot open(Events firstProject) {
        events = firstProject;
        Lease lease = reservation.get();
        resources.push(lease);
        Snapshot taken = engine.whiteboard().snapshot(lease, request);
        resources.push(taken);
        taken.beforeForeignCode(capture::begin);
        snapshot = taken;
        return taken;
    }

    /** Throws if the engine's configuration has a fault. */
    public void checkSettings() {
        BuildException fault = engine.settingsFault();
        if (fault != null) {
            throw new BuildException(fault.getMessage());
        }
    }

    /** Does the work that was left for the end, and gives the build's failure as it then stands. */
    public @Nullable BuildException finish(@Nullable BuildException failure) {
        BuildException outcome = failure;
        for (Consumer<@Nullable BuildException> work = lastWork.poll(); work != null; work = lastWork.poll()) {
            try {
                work.accept(outcome);
            } catch (Throwable problem) {
                outcome = outcome != null ? outcome : Exceptions.of(problem);
            }
        }
        return outcome;
    }

    /** Closes what tasks left to be closed, and what the build holds. Gives what went wrong with that. */
    public List<Throwable> close() {
        List<Throwable> problems = new ArrayList<>();
        for (AutoCloseable resource = resources.poll(); resource != null; resource = resources.poll()) {
            try {
                resource.close();
            } catch (Throwable problem) {
                problems.add(problem);
            }
        }
        listenerFaults.mute();
        threads.close();
        capture.end();
        return problems;
    }

    public BuildRequest request() {
        return request;
    }

    public Settings settings() {
        return engine.settings();
    }

    public BeanModels models() {
        return engine.models();
    }

    public BuildThreads threads() {
        return threads;
    }

    public ListenerFaults listenerFaults() {
        return listenerFaults;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    public EffectRecorder recorder() {
        return recorder;
    }

    public BuildFiles files() {
        return files;
    }

    /** The properties that each new project starts with. The bridges add theirs when the build opens. */
    public Map<String, String> builtInProperties() {
        return builtIn;
    }

    public Snapshot snapshot() {
        return Objects.requireNonNull(snapshot, "the build has not been opened");
    }

    /** The names of the bundles in the build's view that the container has stopped since. */
    public List<String> stoppedBundles() {
        Snapshot taken = snapshot;
        return taken == null ? List.of() : taken.stoppedBundles();
    }

    /** The innermost method that a thread is in, outside the JDK and the container. */
    public Optional<StackTraceElement> placeOf(Thread thread) {
        Snapshot taken = snapshot;
        return Arrays.stream(thread.getStackTrace())
                .filter(frame -> frame.getModuleName() == null
                        && (taken == null || !taken.isContainerClass(frame.getClassName())))
                .findFirst();
    }

    @Override
    public long getId() {
        return id;
    }

    @Override
    public long getStartTime() {
        return startTime;
    }

    @Override
    public File getWorkingDir() {
        return request.workingDir().toFile();
    }

    @Override
    public Map<String, String> getEnvironment() {
        return request.environment();
    }

    @Override
    public Optional<InputStream> getInput() {
        return request.input();
    }

    @Override
    public boolean isKeepGoing() {
        return request.keepGoing();
    }

    @Override
    public int getJobs() {
        return request.jobs();
    }

    @Override
    public Optional<String> getOption(String name) {
        if (name.equals("targets") && !request.targets().isEmpty()) {
            return Optional.of(String.join(",", request.targets()));
        }
        return Optional.ofNullable(request.options().get(name));
    }

    @Override
    public Optional<Path> getCacheDir() {
        String userHome = engine.context().getProperty("eciton.user.home");
        return userHome != null
                ? Optional.of(Path.of(userHome, "cache"))
                : Optional.ofNullable(engine.context().getDataFile("cache")).map(File::toPath);
    }

    @Override
    public Recorder getRecorder() {
        return recorder.forCurrentTask();
    }

    @Override
    public boolean isCancelled() {
        return cancellation.isCancelled();
    }

    @Override
    public ClassSpace getClassSpace() {
        capture.begin();
        return snapshot().classes();
    }

    @Override
    public ClassSpace getClassSpace(List<Path> classPath) {
        classPath.forEach(recorder::treeRead);
        capture.begin();
        return snapshot().lease().classSpace(classPath);
    }

    @Override
    public ClassSpace openIsolatedClassSpace(List<Path> classPath) {
        classPath.forEach(recorder::treeRead);
        capture.begin();
        return snapshot().lease().openIsolatedClassSpace(classPath);
    }

    @Override
    public List<Path> getRuntimeClassPath() {
        List<Path> path = new ArrayList<>(snapshot().lease().apiClassPath());
        snapshot().bridges().forEach(bridge -> path.addAll(bridge.classPath()));
        path.addAll(request.libraries());
        return path;
    }

    @Override
    public void withStreams(
            @Nullable InputStream in, @Nullable OutputStream out, @Nullable OutputStream err, Runnable work) {
        capture.begin();
        threads.run(threads.frame().withStreams(in, out, err), work);
    }

    @Override
    public void fileRead(Path file) {
        recorder.treeRead(file);
    }

    @Override
    public void fileWritten(Path file) {
        recorder.treeWritten(file);
    }

    @Override
    public <T> T getState(Class<T> key, Supplier<? extends T> factory) {
        return states.get(key, factory);
    }

    @Override
    public <T> T getSharedState(Class<T> key, Supplier<? extends T> factory) {
        return engine.sharedStates().get(key, factory);
    }

    @Override
    public void beforeFinish(Consumer<@Nullable BuildException> work) {
        lastWork.add(work);
    }

    @Override
    public void onClose(AutoCloseable resource) {
        resources.push(resource);
    }
}
