package dev.eciton.api.engine;

import dev.eciton.api.BuildListener;
import dev.eciton.api.InputHandler;
import dev.eciton.api.Project;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that a build is given. Immutable. A build prints nothing unless it has a logger among its listeners. */
public final class BuildRequest {
    private final Builder values;

    private BuildRequest(Builder values) {
        this.values = values;
    }

    /** Starts a request for a build file. A relative one is resolved against the working folder. */
    public static Builder of(Path buildFile) {
        return new Builder(buildFile);
    }

    /** Starts a request that is like this one. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** The build file, absolute. */
    public Path buildFile() {
        return values.workingDir.resolve(values.buildFile).normalize();
    }

    public List<String> targets() {
        return Collections.unmodifiableList(values.targets);
    }

    public Map<String, String> properties() {
        return Collections.unmodifiableMap(values.properties);
    }

    public Map<String, String> systemProperties() {
        return Collections.unmodifiableMap(values.systemProperties);
    }

    public Map<String, String> options() {
        return Collections.unmodifiableMap(values.options);
    }

    public Path workingDir() {
        return values.workingDir;
    }

    public Map<String, String> environment() {
        return values.environment;
    }

    /** The jars and class folders of {@code -lib}, absolute. */
    public List<Path> libraries() {
        return values.libraries.stream().map(values.workingDir::resolve).toList();
    }

    public List<BuildListener> listeners() {
        return Collections.unmodifiableList(values.listeners);
    }

    public List<Consumer<Project>> setUps() {
        return Collections.unmodifiableList(values.setUps);
    }

    public Optional<InputStream> input() {
        return Optional.ofNullable(values.input);
    }

    public Optional<InputHandler> inputHandler() {
        return Optional.ofNullable(values.inputHandler);
    }

    public Optional<FileObserver> fileObserver() {
        return Optional.ofNullable(values.fileObserver);
    }

    public Optional<PrintStream> output() {
        return Optional.ofNullable(values.output);
    }

    public Optional<PrintStream> error() {
        return Optional.ofNullable(values.error);
    }

    public boolean keepGoing() {
        return values.keepGoing;
    }

    public int jobs() {
        return values.jobs;
    }

    public boolean useBridge() {
        return values.useBridge;
    }

    /** Collects the parts of a request. Not thread-safe. */
    public static final class Builder {
        private final Path buildFile;
        private final List<String> targets = new ArrayList<>();
        private final Map<String, String> properties = new LinkedHashMap<>();
        private final Map<String, String> systemProperties = new LinkedHashMap<>();
        private final Map<String, String> options = new LinkedHashMap<>();
        private final List<Path> libraries = new ArrayList<>();
        private final List<BuildListener> listeners = new ArrayList<>();
        private final List<Consumer<Project>> setUps = new ArrayList<>();
        private Path workingDir = Path.of("").toAbsolutePath();
        private Map<String, String> environment = System.getenv();
        private @Nullable InputStream input;
        private @Nullable InputHandler inputHandler;
        private @Nullable FileObserver fileObserver;
        private @Nullable PrintStream output;
        private @Nullable PrintStream error;
        private boolean keepGoing;
        private int jobs = 1;
        private boolean useBridge = true;

        private Builder(Path buildFile) {
            this.buildFile = buildFile;
        }

        /** Adds targets to run. With none, the file's default target runs. */
        public Builder targets(List<String> names) {
            targets.addAll(names);
            return this;
        }

        public Builder targets(String... names) {
            return targets(List.of(names));
        }

        /** Sets a user property, as {@code -D} does. The property {@code basedir} sets the base folder. */
        public Builder property(String name, String value) {
            properties.put(name, value);
            return this;
        }

        public Builder properties(Map<String, String> more) {
            properties.putAll(more);
            return this;
        }

        /** Adds properties that every project starts with, over the JVM's system properties, which stay as they are. */
        public Builder systemProperties(Map<String, String> more) {
            systemProperties.putAll(more);
            return this;
        }

        /**
         * Sets an option that tasks and steps read, by its flag without the dashes, as {@code timestamps}. The value
         * of one that takes none is the empty string.
         */
        public Builder option(String name, String value) {
            options.put(name, value);
            return this;
        }

        /** Sets the working folder, by default the process's. */
        public Builder workingDir(Path folder) {
            workingDir = folder.toAbsolutePath().normalize();
            return this;
        }

        /** Replaces the environment, by default the process's. */
        public Builder environment(Map<String, String> variables) {
            environment = Map.copyOf(variables);
            return this;
        }

        /** Adds jars and class folders, as {@code -lib} does. Together they form one bundle. */
        public Builder libraries(List<Path> classPath) {
            libraries.addAll(classPath);
            return this;
        }

        public Builder listener(BuildListener listener) {
            listeners.add(listener);
            return this;
        }

        /** Adds a step that gets the empty project before the build starts, say to attach a listener by class name. */
        public Builder setUp(Consumer<Project> step) {
            setUps.add(step);
            return this;
        }

        /** Sets the standard input. Without it, the build may read none. */
        public Builder input(InputStream stream) {
            input = stream;
            return this;
        }

        /** Sets who answers questions. By default they are logged, and answered from the standard input. */
        public Builder inputHandler(InputHandler handler) {
            inputHandler = handler;
            return this;
        }

        public Builder fileObserver(FileObserver observer) {
            fileObserver = observer;
            return this;
        }

        /** Sets where a listener's own {@code System.out} and {@code System.err} go, by default the process's. */
        public Builder streams(PrintStream out, PrintStream err) {
            output = out;
            error = err;
            return this;
        }

        /** After a failure, runs the targets that do not depend on the failed one. */
        public Builder keepGoing(boolean keep) {
            keepGoing = keep;
            return this;
        }

        /** Sets how many independent targets of the first project may run at once, by default 1. */
        public Builder jobs(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("jobs must be at least 1, not " + count);
            }
            jobs = count;
            return this;
        }

        /** Sets whether Ant's classes can be used, which by default they can if the bridge is installed. */
        public Builder useBridge(boolean use) {
            useBridge = use;
            return this;
        }

        public BuildRequest build() {
            return new BuildRequest(copy());
        }

        private Builder copy() {
            Builder copy = new Builder(buildFile)
                    .targets(targets)
                    .properties(properties)
                    .systemProperties(systemProperties)
                    .libraries(libraries);
            copy.options.putAll(options);
            copy.listeners.addAll(listeners);
            copy.setUps.addAll(setUps);
            copy.workingDir = workingDir;
            copy.environment = environment;
            copy.input = input;
            copy.inputHandler = inputHandler;
            copy.fileObserver = fileObserver;
            copy.output = output;
            copy.error = error;
            return copy.keepGoing(keepGoing).jobs(jobs).useBridge(useBridge);
        }
    }
}
