package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.api.Task;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.options.Scanned;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final Map<@Nullable File, List<Mapping>> foldersByBase = new HashMap<>();
    private final Set<Resource> inPlace = new HashSet<>();

    /** How many scans and single sources were added. One alone names no file twice. */
    private int parts;

    /** The base folders whose names count for a file that others select too. */
    private final Set<File> preferred = new HashSet<>();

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
        List<Mapping> all = new ArrayList<>();
        byBaseFolder.keySet().forEach(base -> all.addAll(foldersByBase.getOrDefault(base, List.of())));
        return all;
    }

    /** Adds a source whose target is given, whatever the mapper says. */
    void add(File source, File target) {
        parts++;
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
        parts++;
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
        map(resource, name, resource.isDirectory() ? foldersOf(base) : provider == null ? others : filesOf(base));
    }

    private List<Mapping> filesOf(@Nullable File base) {
        // Not computeIfAbsent, which puts a key before those of the same bucket.
        List<Mapping> fresh = new ArrayList<>();
        return Objects.requireNonNullElse(byBaseFolder.putIfAbsent(base, fresh), fresh);
    }

    private List<Mapping> foldersOf(@Nullable File base) {
        filesOf(base);
        return foldersByBase.computeIfAbsent(base, key -> new ArrayList<>());
    }

    /** Scans a file set, or reports that its folder is missing and gives null. */
    @Nullable
    DirectoryScanner scan(FileSet set) {
        File dir = set.getDir();
        if (!problems.fatal()
                && dir != null
                && set.getErrorOnMissingDir()
                && !FileAccess.of(task.getProject()).exists(dir.toPath())) {
            problems.missing("The <fileset> of " + dir + " is passed over, since that folder does not exist");
            return null;
        }
        DirectoryScanner scan = set.getDirectoryScanner(task.getProject());
        // Its place among the base folders is that of its element, even if it is added later.
        filesOf(scan.getBasedir());
        return scan;
    }

    /** Ant misreads a backslash in a name when it compares times, so only overwriting finds such a file. */
    void add(DirectoryScanner scan) {
        parts++;
        Project project = task.getProject();
        List<Mapping> into = filesOf(scan.getBasedir());
        for (Resource file : overwrite ? Scanned.files(scan, project) : scan.getIncludedFileResources()) {
            map(file, file.getName(), into);
        }
        for (Resource folder : overwrite ? Scanned.folders(scan, project) : scan.getIncludedDirectoryResources()) {
            if (folder.isExists()) {
                map(folder, folder.getName(), foldersOf(scan.getBasedir()));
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
        List<Mapping> due = onceEach(overwrite ? all : outOfDate(all, granularity));
        Recorder recorder = task.getProject().getBuild().getRecorder();
        if (recorder.isExplaining()) {
            recorder.explain(reason(all, due));
        }
        if (byBaseFolder.size() > 1 || others.size() > 1) {
            warnOfRivals(due);
        }
        return due;
    }

    /** The folders to make. Ask before any file is written. */
    List<Mapping> dueFolders() {
        FileAccess files = FileAccess.of(task.getProject());
        return onceEach(folders().stream()
                .filter(folder ->
                        overwrite || folder.targets().stream().anyMatch(target -> !files.exists(target.toPath())))
                .toList());
    }

    /** As in Ant, a file that is selected under several names goes only where the last one leads. */
    private List<Mapping> onceEach(List<Mapping> mappings) {
        if (parts < 2) {
            return mappings;
        }
        Map<Object, Mapping> bySource = new LinkedHashMap<>();
        boolean warned = false;
        for (Mapping mapping : mappings) {
            File file = mapping.file();
            Object key = file == null ? new Object() : file;
            Mapping earlier = bySource.get(key);
            Mapping kept = earlier != null && isPreferred(earlier) && !isPreferred(mapping) ? earlier : mapping;
            Mapping lost = kept.equals(mapping) ? earlier : mapping;
            bySource.put(key, kept);
            if (!warned
                    && lost != null
                    && !lost.targets().equals(kept.targets())
                    && !mapping.source().isDirectory()) {
                task.log(
                        file + " is selected twice, and goes to "
                                + kept.targets().get(0) + " but not to "
                                + lost.targets().get(0)
                                + ". As in Ant, which name counts may depend on the place of the checkout. Use a task for each.",
                        Project.MSG_WARN);
                warned = true;
            }
        }
        return List.copyOf(bySource.values());
    }

    /** Adds a folder that was to be renamed as a whole. As in Ant, its names win over those of other sets. */
    void addWhole(DirectoryScanner scan) {
        preferred.add(Objects.requireNonNull(scan.getBasedir()));
        add(scan);
    }

    private boolean isPreferred(Mapping mapping) {
        return mapping.source() instanceof FileResource file && preferred.contains(file.getBaseDir());
    }

    /** Leaves out the entries of paths, and tells whether there were any. */
    boolean dropAbsoluteNames() {
        List<Mapping> absolute = byBaseFolder.get(null);
        return absolute != null && absolute.removeIf(mapping -> inPlace.contains(mapping.source()));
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
        Map<File, Mapping> latest = new HashMap<>();
        for (Mapping mapping : due) {
            File target = mapping.targets().get(0);
            Mapping rival = latest.put(target, mapping);
            File file = mapping.file();
            // Files always come before other resources.
            if (rival == null
                    || (file == null
                            ? rival.file() != null || rival.source().equals(mapping.source())
                            : file.equals(rival.file()))) {
                continue;
            }
            task.log(
                    "Both " + rival.source() + " and " + mapping.source() + " go to " + target
                            + ". In Ant, which one stays depends on the place of the checkout, not on the order of the elements. Use a task for each.",
                    Project.MSG_WARN);
            return;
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
                task.log(
                        source
                                + " has a time in the future, so it may count as newer in every build. Touch it, or check the clock.",
                        Project.MSG_WARN);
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
