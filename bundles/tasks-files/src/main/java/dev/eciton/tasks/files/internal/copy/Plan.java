package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which sources go where. It writes nothing. */
final class Plan {
    private final Task task;
    private final Problems problems;
    private final File destination;
    private final FileNameMapper mapper;
    private final boolean multipleMappings;
    private final List<Mapping> files = new ArrayList<>();
    private final List<Mapping> folders = new ArrayList<>();
    private final Set<Resource> inPlace = new HashSet<>();

    Plan(Problems problems, File destination, FileNameMapper mapper, boolean multipleMappings) {
        this.task = problems.task();
        this.problems = problems;
        this.destination = destination;
        this.mapper = mapper;
        this.multipleMappings = multipleMappings;
    }

    File destination() {
        return destination;
    }

    List<Mapping> files() {
        return files;
    }

    List<Mapping> folders() {
        return folders;
    }

    /** Adds a source whose target is given, whatever the mapper says. */
    void add(Resource source, File target) {
        files.add(new Mapping(source, List.of(target)));
    }

    void add(ResourceCollection collection) {
        if (collection instanceof FileSet set && set.isFilesystemOnly()) {
            DirectoryScanner scan = scan(set);
            if (scan != null) {
                add(scan);
            }
            return;
        }
        for (Resource resource : collection.toList()) {
            if (resource.isExists()) {
                map(resource, nameOf(resource), resource.isDirectory() ? folders : files);
            } else {
                problems.missing("Warning: Could not find resource " + resource.toLongString() + " to copy.");
            }
        }
    }

    /** Scans a file set, or reports that its folder is missing and gives null. */
    @Nullable
    DirectoryScanner scan(FileSet set) {
        File dir = set.getDir();
        if (!problems.fatal() && dir != null && set.getErrorOnMissingDir() && !dir.exists()) {
            task.getProject().getBuild().fileRead(dir.toPath());
            problems.missing("Warning: " + dir + " does not exist.");
            return null;
        }
        return set.getDirectoryScanner(task.getProject());
    }

    void add(DirectoryScanner scan) {
        for (Resource file : scan.getIncludedFileResources()) {
            map(file, file.getName(), files);
        }
        for (Resource folder : scan.getIncludedDirectoryResources()) {
            map(folder, folder.getName(), folders);
        }
    }

    /** An entry of a path has no base folder, and goes by its absolute name. A {@code <file>} goes by its own. */
    private static String nameOf(Resource resource) {
        FileResource file = resource.as(FileResource.class);
        return file != null
                        && file.getBaseDir() == null
                        && resource.getLocation().getFileName() == null
                ? file.getFile().getAbsolutePath()
                : resource.getName();
    }

    private void map(Resource source, String name, List<Mapping> into) {
        String[] names = mapper.mapFileName(name.replace('/', File.separatorChar));
        if (names == null || names.length == 0) {
            task.log(name + " skipped - don't know how to handle it", Project.MSG_VERBOSE);
            return;
        }
        File[] targets = new File[multipleMappings ? names.length : 1];
        for (int i = 0; i < targets.length; i++) {
            targets[i] = new File(destination, names[i]);
        }
        Mapping mapping = new Mapping(source, List.of(targets));
        File file = mapping.file();
        if (file != null && names.length == 1 && names[0].equals(file.getPath())) {
            inPlace.add(source);
        }
        if (!source.isDirectory() || !inPlace.contains(source)) {
            into.add(mapping);
        }
    }

    /** The files of which a target is missing, or older by more than a granularity in milliseconds. */
    List<Mapping> outOfDate(long granularity) {
        boolean fresh = !destination.exists();
        long future = System.currentTimeMillis() + Math.max(granularity, 0);
        List<Mapping> selected = new ArrayList<>();
        for (Mapping mapping : files) {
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

    private static boolean isOutOfDate(Mapping mapping, boolean freshDestination, long granularity) {
        for (File target : mapping.targets()) {
            if ((freshDestination && !target.getPath().contains(".."))
                    || ResourceUtils.isOutOfDate(mapping.source(), new FileResource(target), granularity)) {
                return true;
            }
        }
        return false;
    }
}
