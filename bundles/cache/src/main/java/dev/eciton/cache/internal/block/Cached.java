package dev.eciton.cache.internal.block;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import dev.eciton.api.cache.Cacheable;
import dev.eciton.api.cache.Work;
import dev.eciton.cache.internal.key.Input;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.key.Variant;
import dev.eciton.cache.internal.store.OutputFile;
import dev.eciton.types.AbstractFileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.state.Digest;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Doc("Runs tasks, or restores their outputs if the same inputs gave them before.")
public final class Cached extends Task implements Cacheable {
    private final List<Inputs> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private final List<Body> bodies = new ArrayList<>();
    private final Set<Path> inputFiles = new HashSet<>();
    private @Nullable Ownership ownership;

    @Doc("What the tasks read.")
    public void addInputs(Inputs nested) {
        inputs.add(nested);
    }

    @Doc("A file that the tasks write, or a folder in which they write files.")
    public void addOutput(Output nested) {
        outputs.add(nested);
    }

    @Doc("The tasks.")
    public void addSequential(Body nested) {
        bodies.add(nested);
    }

    @Override
    public boolean describe(Work work) throws IOException {
        check();
        locations().forEach(work::output);
        inputFiles.clear();
        for (Inputs group : inputs) {
            for (ResourceCollection collection : group.collections) {
                describe(collection, work);
            }
        }
        return true;
    }

    private void describe(ResourceCollection collection, Work work) throws IOException {
        List<Resource> resources = new ArrayList<>(collection.toList());
        if (collection instanceof AbstractFileSet) {
            // The order of a scan is the file system's, and differs between checkouts.
            resources.sort(Comparator.comparing(Resource::getName));
        }
        for (Resource resource : resources) {
            FileProvider provider = resource.as(FileProvider.class);
            if (provider != null) {
                Path file = provider.getFile().toPath();
                inputFiles.add(file);
                work.input(file);
            } else if (!resource.isExists() || resource.isDirectory()) {
                work.value("an input", resource.getName() + (resource.isExists() ? " folder" : " missing"));
            } else {
                try (InputStream in = resource.getInputStream()) {
                    work.value(
                            "an input",
                            Digest.builder()
                                    .add(resource.getName())
                                    .add(Digest.of(in))
                                    .build()
                                    .toString());
                }
            }
        }
    }

    /**
     * Makes this run keep account of the files that it owns.
     *
     * @param identity tells this task from others
     * @param ofOthers the files that other tasks of this build have made
     * @param properties those that it sees at its start
     */
    public void track(Digest identity, Set<Path> ofOthers, Map<String, String> properties) throws IOException {
        ownership = new Ownership(getProject(), identity, locations(), inputFiles, ofOthers, properties);
    }

    /** Notes that the cache holds this run's result, so that the next run may delete its files. */
    public void claim(Variant variant, List<OutputFile> result) throws IOException {
        tracked().claim(variant, result);
    }

    /** Notes that the tasks ran, and that the cache does not hold their result. */
    public void notStored() throws IOException {
        tracked().keepRemade();
    }

    /** The files among the outputs that are not its own. */
    public Set<Path> neighbours() throws IOException {
        return tracked().neighbours();
    }

    /** Whether a file among the outputs was there when the tasks began. */
    public boolean found(Path file) {
        return tracked().wasThere(file);
    }

    /** Removes the files of the last run that are not among those about to be restored. */
    public void makeWayFor(Collection<Path> files) throws IOException {
        tracked().makeWayFor(files);
    }

    /**
     * The files and empty folders among the outputs that the tasks left alone, perhaps because they took them for up to
     * date, and what of each counts.
     */
    public Map<Path, Input.Kind> untouched() {
        return tracked().untouched();
    }

    @Override
    public Collection<Path> outputs(Collection<Path> written) throws IOException {
        List<Path> locations = locations();
        for (Path location : locations) {
            if (!Files.exists(location, LinkOption.NOFOLLOW_LINKS)) {
                log(
                        "The tasks made no " + location + ", so their result is not stored. Check <output>.",
                        Project.MSG_WARN);
                throw new NotStorableException(location + " was not made");
            }
        }
        written.stream()
                .filter(file -> !Files.isDirectory(file) && locations.stream().noneMatch(file::startsWith))
                .sorted()
                .findFirst()
                .ifPresent(file -> log(
                        "The tasks wrote " + file + ", which a cache hit will not restore. Add an <output> for it if"
                                + " the build needs it.",
                        Project.MSG_WARN));
        return tracked().changed();
    }

    @Override
    public void restored(byte[] state) throws IOException {
        tracked().settle();
    }

    @Override
    public void execute() {
        check();
        Ownership files = ownership;
        try {
            if (files != null) {
                files.beforeRun();
            }
        } catch (IOException e) {
            throw new BuildException("Cannot remove what <cached> wrote last time: " + e, e);
        }
        try {
            getProject().withLocalScope(() -> bodies.get(0).tasks.forEach(Task::perform));
        } finally {
            if (files != null) {
                files.settle();
            }
        }
    }

    private Ownership tracked() {
        return Objects.requireNonNull(ownership, "the cache has not described this task");
    }

    private void check() {
        if (bodies.size() != 1) {
            throw new BuildException("<cached> needs its tasks in one <sequential>, and has " + bodies.size());
        }
        if (outputs.isEmpty()) {
            throw new BuildException("<cached> needs an <output location=\"...\"/> for what its tasks write");
        }
        for (Output output : outputs) {
            if (output.location == null) {
                throw new BuildException("<output> needs the attribute location", output.getLocation());
            }
        }
    }

    private List<Path> locations() {
        return outputs.stream()
                .map(output -> Objects.requireNonNull(output.location).toPath().normalize())
                .toList();
    }

    @Doc("Files and other resources, by their content. A folder stands for all below it.")
    public static final class Inputs {
        private final List<ResourceCollection> collections = new ArrayList<>();

        @Doc("Resources that the tasks read.")
        public void add(ResourceCollection collection) {
            collections.add(collection);
        }
    }

    @Doc("Where the tasks write.")
    public static final class Output extends ProjectComponent {
        private @Nullable File location;

        @Doc("The file or folder.")
        public void setLocation(File location) {
            this.location = location;
        }
    }

    @Doc("Tasks to run in order.")
    public static final class Body implements TaskContainer {
        private final List<Task> tasks = new ArrayList<>();

        @Override
        public void addTask(Task task) {
            tasks.add(task);
        }
    }
}
