package dev.eciton.tasks.java.internal.incremental;

import dev.eciton.api.Build;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.internal.analysis.CompilerArguments;
import dev.eciton.tasks.java.internal.analysis.Processors;
import dev.eciton.tasks.java.internal.lookup.Libraries;
import dev.eciton.tasks.java.internal.lookup.SearchPath;
import dev.eciton.tasks.java.internal.state.FileHashes;
import dev.eciton.tasks.java.internal.state.Ledger;
import dev.eciton.tasks.java.internal.state.Observations;
import dev.eciton.tasks.java.internal.state.Site;
import dev.eciton.tasks.java.internal.state.TaskIdentity;
import dev.eciton.tasks.java.internal.state.TaskState;
import dev.eciton.tasks.java.internal.state.Unit;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** One run of a task as things stand: its saved state, the sources that are its to compile, and what it can see. */
final class Workspace implements Closeable {
    final Compilation compilation;
    final CompilerArguments arguments;
    final Build build;
    final FileAccess files;
    final long start = System.currentTimeMillis();
    final Ledger ledger;
    final TaskIdentity identity;
    final String id;
    /** Null for a task that is new, or whose state is lost. */
    final Ledger.@Nullable Entry entry;

    final TaskState old;
    final Map<String, Unit> owners;
    final Observations seen;
    final boolean secondRun;
    final FileHashes hashes;
    final Neighbours neighbours;
    final CleanView view;
    final Libraries libraries;
    /** By file, the sources that a clean build would give to the compiler. */
    final Map<String, Source> selected = new LinkedHashMap<>();
    /** The outputs that a later task changed, and that may stay so. */
    final Map<String, Observations.Rewrite> rewritten = new HashMap<>();

    /** The tasks of this output folder that are no longer in the build file. */
    final List<Ledger.Entry> removedTasks = new ArrayList<>();

    private final Set<String> found = new HashSet<>();
    private boolean surveyed;
    private @Nullable SearchPath search;
    private @Nullable Processors processors;

    /** The caller holds the ledger's lock. */
    Workspace(Compilation compilation, Ledger ledger) {
        this.compilation = compilation;
        this.ledger = ledger;
        arguments = compilation.arguments();
        build = compilation.task().getProject().getBuild();
        files = FileAccess.of(compilation.task().getProject());
        identity = identify();
        FinishedTasks finished = FinishedTasks.of(build);
        Set<String> taken = finished.ids();
        Map<String, Ledger.Entry> entries = ledger.entries();
        entry = TaskMatcher.find(
                identity,
                compilation.sources(),
                entries.values(),
                taken,
                compilation.task().getProject());
        id = entry != null
                ? entry.id()
                : Long.toHexString(ThreadLocalRandom.current().nextLong());
        old = entry != null ? entry.state() : TaskState.unfinished(identity, Map.of());
        owners = entry != null ? entry.owners() : Map.of();
        Observations inThisBuild = finished.observations(id);
        secondRun = inThisBuild != null;
        seen = inThisBuild != null ? inThisBuild : ledger.observations(id);
        hashes = new FileHashes(seen.hashes(), FileDigests.of(build), files);
        List<Ledger.Entry> others = new ArrayList<>();
        for (Ledger.Entry other : entries.values()) {
            (other != entry && !taken.contains(other.id()) && isRemoved(other) ? removedTasks : others).add(other);
        }
        neighbours = new Neighbours(id, ledger, others, taken, hashes);
        // Another build file may order its tasks otherwise, or no longer rewrite the classes.
        boolean sameBuild = secondRun || seen.buildFile().equals(identity.buildFile());
        if (sameBuild) {
            rewritten.putAll(seen.rewritten());
        }
        view = new CleanView(
                build,
                arguments,
                hashes,
                neighbours,
                new CleanView.History(owners, sameBuild ? seen.later() : Set.of(), old.provided(), secondRun));
        libraries = new Libraries(build, files, hashes, view::isHidden, arguments.release());
        new SourceSelection(this).run();
    }

    /** The build files that a task's behaviour is written in. */
    static List<Path> buildFiles(Task task) {
        List<Path> found = new ArrayList<>();
        for (String name : new String[] {
            task.getProject().getProperty("ant.file"), task.getLocation().getFileName()
        }) {
            Path file =
                    name == null ? null : task.getProject().resolveFile(name).toPath();
            if (file != null && !found.contains(file)) {
                found.add(file);
            }
        }
        return found;
    }

    private TaskIdentity identify() {
        Task task = compilation.task();
        Site site = Sites.of(task, buildFiles(task));
        Project first = task.getProject();
        for (Project above = first; above != null; above = above.getParent()) {
            first = above;
        }
        return new TaskIdentity(
                compilation.selection(),
                Digest.of(String.join("\n", arguments.words())),
                site,
                content(site),
                // Not from their property, which would become an input: other targets must find the same cache entry.
                build.getOption("targets").orElse(Objects.toString(first.getDefaultTarget(), "")));
    }

    private Digest content(Site site) {
        FileHashes any = new FileHashes(Map.of(), FileDigests.of(build), files);
        Digest.Builder content = Digest.builder();
        for (String file : site.files()) {
            content.add(any.content(file));
        }
        return content.build();
    }

    private boolean isRemoved(Ledger.Entry other) {
        TaskIdentity known = other.state().identity();
        // Of a macro's calls, only the sources tell which one an edit of the target took out.
        boolean callIsGone = known.site().name().isEmpty()
                && known.site().isInSameTarget(identity.site())
                && known.site().text() != identity.site().text()
                && TaskMatcher.sourcesAreGone(other, files);
        return (callIsGone
                        || Sites.isRemoved(
                                known.site(),
                                identity.site(),
                                compilation.task().getProject()))
                && !content(known.site()).equals(known.buildFile());
    }

    /** Whether some content of a file is what the task gave it, or what a later task made of that. */
    boolean isAsLeft(String file, Digest content) {
        Unit unit = owners.get(file);
        Observations.Rewrite rewrite =
                rewritten.getOrDefault(file, seen.rewritten().get(file));
        return (unit != null && content.equals(unit.outputs().get(file)))
                || (rewrite != null && rewrite.result().equals(content));
    }

    /** Whether the content of a file is watched as that of one of the task's sources. */
    boolean isOwnSource(String file) {
        return selected.containsKey(file) || old.units().containsKey(file);
    }

    List<String> sourcePath() {
        return arguments.has(CompilerArguments.MODULE_SOURCE_PATH)
                ? compilation.roots()
                : arguments.path(CompilerArguments.SOURCE_PATH);
    }

    SearchPath search() {
        if (search == null) {
            List<String> classPath = libraries.expand(arguments.path(CompilerArguments.CLASS_PATH));
            search = new SearchPath(libraries, classPath, sourcePath().isEmpty() ? classPath : sourcePath(), view);
        }
        return search;
    }

    Processors processors() throws IOException {
        if (processors == null) {
            processors = Processors.find(
                    arguments, libraries, search(), compilation.compiler().isOwn());
        }
        return processors;
    }

    /** Why the compiler's work cannot be followed, or null if it can. */
    @Nullable
    String obstacle() throws IOException {
        String obstacle = compilation.compiler().obstacle(processors());
        if (obstacle == null && arguments.unfollowable() != null) {
            obstacle = "the compiler has the argument " + arguments.unfollowable();
        }
        return obstacle != null ? obstacle : processors().obstacle();
    }

    /** The folders that the compiler writes in. */
    List<String> outputFolders() {
        Set<String> folders = new LinkedHashSet<>(arguments.outputs());
        if (arguments.output("-d") == null) {
            folders.addAll(compilation.roots());
            search().sourcePath().stream().filter(libraries::isFolder).forEach(folders::add);
        }
        return List.copyOf(folders);
    }

    /** Notes the files of others in the output folder, to tell them later from those that tasks add after this one. */
    void survey() {
        String output = arguments.output("-d");
        if (output != null && !surveyed) {
            surveyed = true;
            found.addAll(libraries.walk(output));
        }
    }

    /** Tells the build that the task has run. */
    void finish(Ledger.Entry current, Digest surroundings, List<String> linked) {
        Set<String> predecessors = secondRun ? seen.predecessors() : new HashSet<>(neighbours.predecessors());
        Map<String, Observations.Known> known = hashes.settled();
        Observations now = new Observations(
                identity.buildFile(), surroundings, linked, known, rewritten, view.later(), predecessors);
        FinishedTasks.of(build)
                .add(new FinishedTasks.Run(ledger, current, now, surveyed ? arguments.output("-d") : null, found));
    }

    void explain(String reason) {
        build.getRecorder().explain(reason);
    }

    @Override
    public void close() throws IOException {
        libraries.close();
    }
}
