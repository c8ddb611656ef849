package dev.eciton.engine.internal;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.engine.FileObserver;
import dev.eciton.api.library.Bridge;
import dev.eciton.engine.internal.context.GogoStreams;
import dev.eciton.engine.internal.context.ListenerFaults;
import dev.eciton.engine.internal.context.Strands;
import dev.eciton.engine.internal.parse.Document;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Snapshot;
import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state that lives as long as one build. */
public final class BuildState implements Build {
    private final long id;
    private final BuildRequest request;
    private final Facilities facilities;
    private final Strands strands;
    private final ListenerFaults listenerFaults = new ListenerFaults();
    private final States states = new States();
    private final Recorder recorder = new ObservedRecorder(this);
    private final Deque<AutoCloseable> resources = new ConcurrentLinkedDeque<>();
    private final Map<String, String> builtIn;
    private final @Nullable FileObserver observer;
    private volatile @Nullable Snapshot snapshot;
    private volatile @Nullable String cancelReason;

    BuildState(long id, BuildRequest request, Facilities facilities) {
        this.id = id;
        this.request = request;
        this.facilities = facilities;
        this.strands = new Strands(facilities.threads(), request);
        this.builtIn = BuiltInProperties.of(request, facilities.context());
        this.observer = request.fileObserver().orElse(null);
        facilities.streams().acquire();
    }

    /** Makes the first project. It has the request's listeners already, so that they hear if opening fails. */
    EngineProject newProject() {
        EngineProject project = new EngineProject(this, null);
        request.listeners().forEach(project::addBuildListener);
        request.inputHandler().ifPresent(project::setInputHandler);
        return project;
    }

    void besideGogo(Runnable work) {
        GogoStreams.around(facilities.context(), facilities.streams(), work);
    }

    /** Takes the lease and the view of the registry, and sets the first project up. */
    void open(EngineProject project) {
        Lease lease = facilities.deployer().lease(request);
        resources.push(lease);
        Snapshot taken = facilities.whiteboard().snapshot(lease, request);
        resources.push(taken);
        snapshot = taken;
        for (Bridge bridge : taken.bridges()) {
            builtIn.putAll(bridge.properties());
            bridge.properties().forEach(project.properties()::setDerived);
        }
        request.properties().forEach(project::setUserProperty);
        taken.listeners().forEach(project::addBuildListener);
        request.setUps().forEach(step -> step.accept(project));
        BuildException fault = facilities.settingsFault();
        if (fault != null) {
            throw new BuildException(fault.getMessage());
        }
    }

    void reportLibraries(EngineProject project) {
        for (DeployedLibrary library : snapshot().lease().libraries()) {
            library.problem().ifPresent(problem -> project.log(problem, Project.MSG_WARN));
        }
    }

    /** Closes what tasks left to be closed, and what the build holds. Gives what went wrong with that. */
    List<Throwable> close() {
        List<Throwable> problems = new ArrayList<>();
        for (AutoCloseable resource = resources.poll(); resource != null; resource = resources.poll()) {
            try {
                resource.close();
            } catch (Throwable problem) {
                problems.add(problem);
            }
        }
        listenerFaults.mute();
        strands.close();
        facilities.streams().release();
        return problems;
    }

    public BuildRequest request() {
        return request;
    }

    public Facilities facilities() {
        return facilities;
    }

    public Settings settings() {
        return facilities.settings();
    }

    public Strands strands() {
        return strands;
    }

    public ListenerFaults listenerFaults() {
        return listenerFaults;
    }

    public Map<String, String> builtInProperties() {
        return builtIn;
    }

    public Snapshot snapshot() {
        return Objects.requireNonNull(snapshot, "the build has not been opened");
    }

    /** The names of the bundles in the build's view that the container has stopped since. */
    List<String> stoppedBundles() {
        Snapshot taken = snapshot;
        return taken == null ? List.of() : taken.stoppedBundles();
    }

    /** Parses a file, or takes its tree from the cache. */
    public Document parse(Source source, Project project) {
        if (source.isFile() && observer != null) {
            fileRead(Path.of(source.name()));
        }
        Document document = facilities.documents().get(source);
        if (observer != null) {
            document.sources().stream().filter(Source::isFile).forEach(part -> fileRead(Path.of(part.name())));
        }
        for (String warning : document.warnings()) {
            if (getState(Warned.class, Warned::new).messages.add(warning)) {
                project.log(warning, Project.MSG_WARN);
            }
        }
        return document;
    }

    private static final class Warned {
        final Set<String> messages = ConcurrentHashMap.newKeySet();
    }

    /** Notes why the build is to stop. False if it was stopping already. */
    synchronized boolean cancel(String reason) {
        boolean first = cancelReason == null;
        if (first) {
            cancelReason = reason;
        }
        return first;
    }

    BuildException cancellation() {
        String reason = cancelReason;
        return new BuildException(
                "The build was cancelled" + (reason == null || reason.isEmpty() ? "" : ": " + reason));
    }

    /** Throws if no further task may start. */
    public void checkGoingOn() {
        if (cancelReason != null) {
            throw cancellation();
        }
        BuildException fault = listenerFaults.first();
        if (fault != null) {
            throw fault;
        }
    }

    public void fileNamed(File file) {
        if (observer != null) {
            try {
                observer.named(file.toPath());
            } catch (InvalidPathException unwatchable) {
                // No file can have this name, so there is nothing to watch.
            }
        }
    }

    @Override
    public long getId() {
        return id;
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
        return Optional.ofNullable(request.options().get(name));
    }

    @Override
    public Optional<Path> getCacheDir() {
        String userHome = facilities.context().getProperty("eciton.user.home");
        return userHome != null
                ? Optional.of(Path.of(userHome, "cache"))
                : Optional.ofNullable(facilities.context().getDataFile("cache")).map(File::toPath);
    }

    @Override
    public Recorder getRecorder() {
        return recorder;
    }

    @Override
    public boolean isCancelled() {
        return cancelReason != null;
    }

    @Override
    public ClassSpace getClassSpace() {
        return snapshot().classes();
    }

    @Override
    public ClassSpace getClassSpace(List<Path> classPath) {
        classPath.forEach(this::fileRead);
        return snapshot().lease().classSpace(classPath);
    }

    @Override
    public ClassSpace openIsolatedClassSpace(List<Path> classPath) {
        classPath.forEach(this::fileRead);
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
        strands.run(strands.frame().withStreams(in, out, err), work);
    }

    @Override
    public void fileRead(Path file) {
        if (observer != null) {
            observer.read(file.toAbsolutePath());
        }
    }

    @Override
    public void fileWritten(Path file) {
        if (observer != null) {
            observer.written(file.toAbsolutePath());
        }
    }

    @Override
    public <T> T getState(Class<T> key, Supplier<? extends T> factory) {
        return states.get(key, factory);
    }

    @Override
    public <T> T getSharedState(Class<T> key, Supplier<? extends T> factory) {
        return facilities.sharedStates().get(key, factory);
    }

    @Override
    public void onClose(AutoCloseable resource) {
        resources.push(resource);
    }
}
