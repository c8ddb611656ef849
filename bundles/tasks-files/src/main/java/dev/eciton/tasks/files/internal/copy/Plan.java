package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import dev.eciton.tasks.files.internal.Scanned;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which sources go where. It writes nothing. */
final class Plan {
    /** How sources get their targets. */
    record Naming(FileNameMapper mapper, boolean multipleMappings) {
        static Naming unchanged() {
            return new Naming(FileNameMapper.identity(), false);
        }
    }

    private final Task task;
    private final Problems problems;
    private final boolean overwrite;
    private final File destination;
    private final Naming naming;
    private final List<Mapping> named = new ArrayList<>();
    /** The order of this map decides among files that have one target. It is the one in which Ant takes them. */
    private final Map<@Nullable File, List<Mapping>> byBaseFolder = new HashMap<>();

    private final List<Mapping> others = new ArrayList<>();
    private final List<Mapping> folders = new ArrayList<>();
    private final Set<Resource> inPlace = new HashSet<>();

    Plan(Problems problems, boolean overwrite, File destination, Naming naming) {
        this.task = problems.task();
        this.problems = problems;
        this.overwrite = overwrite;
        this.destination = destination;
        this.naming = naming;
    }

    File destination() {
        return destination;
    }

    /** All sources but folders: the one that an attribute names, then files, then other resources. */
    List<Mapping> files() {
        List<Mapping> all = new ArrayList<>(named);
        byBaseFolder.values().forEach(all::addAll);
        all.addAll(others);
        return all;
    }

    List<Mapping> folders() {
        return folders;
    }

    /** Adds a source whose target is given, whatever the mapper says. */
    void add(File source, File target) {
        named.add(new Mapping(new FileResource(task.getProject(), source), List.of(target)));
    }

    /**
     * Adds a collection.
     *
     * @param mustExist whether a missing resource is a problem; a file set's link that leads nowhere never is
     */
    void add(ResourceCollection collection, boolean mustExist) {
        if (collection instanceof FileSet set && set.isFilesystemOnly()) {
            DirectoryScanner scan = scan(set);
            if (scan != null) {
                add(scan);
            }
            return;
        }
        for (Resource resource : collection.toList()) {
            if (resource.isExists()) {
                add(resource);
            } else if (mustExist) {
                problems.missing("Could not find resource " + resource.toLongString());
            }
        }
    }

    private void add(Resource resource) {
        FileProvider provider = resource.as(FileProvider.class);
        FileResource file = resource.as(FileResource.class);
        File base = provider == null || file == null ? null : file.getBaseDir();
        String name = resource.getName();
        if (provider != null && file != null && base == null) {
            // An entry of a path has no base folder, and goes by its absolute name. A <file> goes by its own.
            if (resource.getLocation().getFileName() == null) {
                name = file.getFile().getAbsolutePath();
            } else {
                base = file.getFile().getParentFile();
            }
        }
        map(resource, name, resource.isDirectory() ? folders : provider == null ? others : filesOf(base));
    }

    private List<Mapping> filesOf(@Nullable File base) {
        return byBaseFolder.computeIfAbsent(base, key -> new ArrayList<>());
    }

    /** Scans a file set, or reports that its folder is missing and gives null. */
    @Nullable
    DirectoryScanner scan(FileSet set) {
        File dir = set.getDir();
        if (!problems.fatal()
                && dir != null
                && set.getErrorOnMissingDir()
                && !FileAccess.of(task.getProject()).exists(dir.toPath())) {
            problems.missing(dir + " does not exist.");
            return null;
        }
        return set.getDirectoryScanner(task.getProject());
    }

    /** Ant misreads a backslash in a name when it compares times, so only overwriting finds such a file. */
    void add(DirectoryScanner scan) {
        Project project = task.getProject();
        List<Mapping> into = filesOf(scan.getBasedir());
        for (Resource file : overwrite ? Scanned.files(scan, project) : scan.getIncludedFileResources()) {
            map(file, file.getName(), into);
        }
        for (Resource folder : overwrite ? Scanned.folders(scan, project) : scan.getIncludedDirectoryResources()) {
            if (folder.isExists()) {
                map(folder, folder.getName(), folders);
            }
        }
    }

    private void map(Resource source, String name, List<Mapping> into) {
        String[] names = naming.mapper().mapFileName(name.replace('/', File.separatorChar));
        if (names == null || names.length == 0) {
            task.log(name + " is passed over, since the mapper has no name for it.", Project.MSG_VERBOSE);
            return;
        }
        FileProvider provider = source.as(FileProvider.class);
        File[] targets = new File[naming.multipleMappings() ? names.length : 1];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = new File(destination, provider == null ? FileUtils.toNativeSlashes(names[i]) : names[i]);
        }
        if (provider != null
                && names.length == 1
                && names[0].equals(provider.getFile().getPath())) {
            inPlace.add(source);
        }
        if (inPlace.isEmpty() || !source.isDirectory() || !inPlace.contains(source)) {
            into.add(new Mapping(source, List.of(targets)));
        }
    }

    /** The files to write: all, or those of which a target is missing, or older by more than some milliseconds. */
    List<Mapping> due(long granularity) {
        List<Mapping> all = files();
        List<Mapping> due = overwrite ? all : outOfDate(all, granularity);
        Recorder recorder = task.getProject().getBuild().getRecorder();
        if (recorder.isExplaining()) {
            recorder.explain(reason(all, due));
        }
        if (byBaseFolder.size() > 1) {
            warnOfRivals(due);
        }
        return due;
    }

    private String reason(List<Mapping> all, List<Mapping> due) {
        if (due.isEmpty()) {
            return all.isEmpty() ? "no file is selected" : "no source is newer than its target";
        }
        if (overwrite) {
            return "overwrite is true";
        }
        File target = due.get(0).targets().get(0);
        return target
                + (FileAccess.of(task.getProject()).exists(target.toPath())
                        ? " is older than " + due.get(0).source()
                        : " is missing")
                + (due.size() > 1 ? ", and " + (due.size() - 1) + " more are missing or older" : "");
    }

    private void warnOfRivals(List<Mapping> due) {
        Map<File, File> sources = new HashMap<>();
        for (Mapping mapping : due) {
            File file = mapping.file();
            File rival =
                    file == null ? null : sources.putIfAbsent(mapping.targets().get(0), file);
            if (rival != null && !rival.equals(file)) {
                task.log(
                        "Both " + rival + " and " + file + " go to "
                                + mapping.targets().get(0) + ". As in Ant, which one"
                                + " stays depends on their folders' paths, not on the order of the elements. Use a task for each.",
                        Project.MSG_WARN);
                return;
            }
        }
    }

    private List<Mapping> outOfDate(List<Mapping> all, long granularity) {
        boolean fresh = !FileAccess.of(task.getProject()).exists(destination.toPath());
        long future = System.currentTimeMillis() + Math.max(granularity, 0);
        List<Mapping> selected = new ArrayList<>();
        for (Mapping mapping : all) {
            Bulk.checkInterrupted();
            Resource source = mapping.source();
            if (source.getLastModified() > future) {
                task.log("Warning: " + source.getName() + " modified in the future.", Project.MSG_WARN);
            }
            // As in Ant, an absolute name is compared with itself, and so is copied only when overwriting.
            if (source.isExists()
                    && (inPlace.isEmpty() || !inPlace.contains(source))
                    && isOutOfDate(mapping, fresh, granularity)) {
                selected.add(mapping);
            } else {
                task.log(
                        source.getName() + " omitted as " + mapping.targets().get(0) + " is up to date.",
                        Project.MSG_VERBOSE);
            }
        }
        return selected;
    }

    private boolean isOutOfDate(Mapping mapping, boolean freshDestination, long granularity) {
        for (File target : mapping.targets()) {
            if ((freshDestination && !target.getPath().contains(".."))
                    || ResourceUtils.isOutOfDate(
                            mapping.source(), new FileResource(task.getProject(), target), granularity)) {
                return true;
            }
        }
        return false;
    }
}
