package dev.eciton.tasks.archives.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.ArchiveFileSet;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.options.Scanned;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.MappedResource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A resource and its place in a new archive.
 *
 * @param name as the build file spells it; a folder's ends with a separator, and a file set's own folder may have none
 * @param set the set whose options hold for it, if it came from one that has options
 */
public record Member(
        String name,
        boolean isFolder,
        Resource resource,
        @Nullable ArchiveFileSet set) {

    /** A file that comes from no set. */
    public Member(String name, Resource resource) {
        this(name, false, resource, null);
    }

    /**
     * Lists what exists of a collection. A file set gives its folders too, before its files.
     *
     * @param prefix gives what to put before the names from the collection's own prefix, which may be empty
     * @param literal whether a scanned file with a backslash in its name is taken as it is, as Ant's tar does
     */
    public static List<Member> listOf(
            Task task, ResourceCollection collection, UnaryOperator<String> prefix, boolean literal) {
        List<Resource> folders = List.of();
        List<Resource> files;
        if (collection instanceof FileSet fileSet) {
            DirectoryScanner scanner = fileSet.getDirectoryScanner(task.getProject());
            boolean asNamed = literal && scanner.getBasedir() != null;
            folders = asNamed ? Scanned.folders(scanner, task.getProject()) : scanner.getIncludedDirectoryResources();
            files = existing(
                    task, asNamed ? Scanned.files(scanner, task.getProject()) : scanner.getIncludedFileResources());
        } else {
            files = existing(task, collection.toList());
        }
        ArchiveFileSet set = collection instanceof ArchiveFileSet options ? options : null;
        if (set != null && !set.getFullpath().isEmpty()) {
            return atFullPath(set, files.isEmpty() ? folders : files);
        }
        String start = prefix.apply(set == null ? "" : set.getPrefix());
        List<Member> members = new ArrayList<>(folders.size() + files.size());
        for (List<Resource> group : List.of(folders, files)) {
            for (Resource resource : group) {
                members.add(named(start, resource.getName(), resource, set));
            }
        }
        return members;
    }

    private static List<Resource> existing(Task task, List<Resource> resources) {
        List<Resource> existing = new ArrayList<>(resources.size());
        for (Resource resource : resources) {
            if (resource.isExists()) {
                existing.add(resource);
            } else {
                task.log("Leaving out " + resource + ", which does not exist.", Project.MSG_VERBOSE);
            }
        }
        return existing;
    }

    private static List<Member> atFullPath(ArchiveFileSet set, List<Resource> resources) {
        if (resources.size() > 1) {
            throw new BuildException(
                            "fullpath=\"" + set.getFullpath() + "\" names one file, but the set has "
                                    + resources.size(),
                            set.getLocation())
                    .withHint("Narrow the set to one file, or use prefix.");
        }
        return resources.isEmpty() ? List.of() : List.of(named("", set.getFullpath(), resources.get(0), set));
    }

    private static Member named(String prefix, String name, Resource resource, @Nullable ArchiveFileSet set) {
        boolean folder = resource.isDirectory();
        if (prefix.isEmpty() && name.isEmpty() && !folder) {
            throw new BuildException(resource.toLongString() + " has no name to store it under")
                    .withHint("Name it with <mappedresources>.");
        }
        String whole = prefix.concat(name).replace(File.separatorChar, '/');
        boolean needsSlash = folder && !name.isEmpty() && !whole.endsWith("/");
        return new Member(needsSlash ? whole.concat("/") : whole, folder, resource, set);
    }

    /** The resource under its own name. */
    public Resource unmapped() {
        Resource own = resource;
        while (own instanceof MappedResource mapped) {
            own = mapped.getResource();
        }
        return own;
    }

    /** The file behind the resource, under whatever name, or null. */
    public @Nullable File file() {
        FileProvider provider = unmapped().as(FileProvider.class);
        return provider == null ? null : provider.getFile();
    }

    /** What the resource's archive records about it, or null if it comes from none. */
    public @Nullable ArchivedEntry origin() {
        return resource.as(ArchivedEntry.class);
    }

    /** The set's mode, or else the one in the resource's archive, where 0 means none unless {@code keepZero}. */
    public int mode(boolean keepZero) {
        if (set != null && (isFolder ? set.hasDirModeBeenSet() : set.hasFileModeBeenSet())) {
            return isFolder ? set.getDirMode() : set.getFileMode();
        }
        ArchivedEntry origin = origin();
        if (origin != null && (keepZero || origin.getMode() != 0)) {
            return origin.getMode();
        }
        return defaultMode(isFolder);
    }

    public static int defaultMode(boolean folder) {
        return folder ? ArchiveFileSet.DEFAULT_DIR_MODE : ArchiveFileSet.DEFAULT_FILE_MODE;
    }

    /** Fails if an archive is among its own members. */
    public static void refuseSelf(List<Member> members, File archive) {
        for (Member member : members) {
            if (archive.equals(member.file())) {
                throw new BuildException("The archive " + archive + " cannot include itself")
                        .withHint("Exclude it, or write it to another folder.");
            }
        }
    }
}
