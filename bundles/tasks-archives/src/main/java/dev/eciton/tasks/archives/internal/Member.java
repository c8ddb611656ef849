package dev.eciton.tasks.archives.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.ArchiveFileSet;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.FileSet;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.MappedResource;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resource and its place in a new archive.
 *
 * @param name with forward slashes; a folder's ends with one
 * @param set the set whose options hold for it, if it came from one that has options
 */
public record Member(
        String name, Resource resource, @Nullable ArchiveFileSet set) {

    /**
     * Lists a collection. A file set gives its folders too, before its files.
     *
     * @param defaultPrefix holds if the collection has neither a prefix nor a full path
     */
    public static List<Member> listOf(Project project, ResourceCollection collection, String defaultPrefix) {
        List<Resource> folders = List.of();
        List<Resource> files;
        if (collection instanceof FileSet fileSet) {
            DirectoryScanner scanner = fileSet.getDirectoryScanner(project);
            folders = scanner.getIncludedDirectoryResources();
            files = scanner.getIncludedFileResources();
        } else {
            files = collection.toList();
        }
        ArchiveFileSet set = collection instanceof ArchiveFileSet options ? options : null;
        if (set != null && !set.getFullpath().isEmpty()) {
            return atFullPath(set, files.isEmpty() ? folders : files);
        }
        String prefix = asFolder(set == null || set.getPrefix().isEmpty() ? defaultPrefix : set.getPrefix());
        List<Member> members = new ArrayList<>(folders.size() + files.size());
        for (List<Resource> group : List.of(folders, files)) {
            for (Resource resource : group) {
                String name = prefix.concat(resource.getName()).replace(File.separatorChar, '/');
                // A file set's own folder has a name only under a prefix.
                if (!name.isEmpty() || !resource.isDirectory()) {
                    members.add(named(name, resource, set));
                }
            }
        }
        return members;
    }

    private static List<Member> atFullPath(ArchiveFileSet set, List<Resource> resources) {
        if (resources.size() > 1) {
            throw new BuildException(
                    "fullpath attribute may only be specified for filesets that specify a single file.",
                    set.getLocation());
        }
        return resources.isEmpty()
                ? List.of()
                : List.of(named(set.getFullpath().replace(File.separatorChar, '/'), resources.get(0), set));
    }

    private static Member named(String name, Resource resource, @Nullable ArchiveFileSet set) {
        if (name.isEmpty()) {
            throw new BuildException(resource.toLongString() + " has no name to store it under")
                    .withHint("Name it with <mappedresources>.");
        }
        return new Member(resource.isDirectory() ? asFolder(name) : name, resource, set);
    }

    private static String asFolder(String name) {
        if (name.endsWith("\\")) {
            return name.substring(0, name.length() - 1).concat("/");
        }
        return name.isEmpty() || name.endsWith("/") ? name : name.concat("/");
    }

    public boolean isFolder() {
        return name.endsWith("/");
    }

    /** The file behind the resource, under whatever name, or null. */
    public @Nullable File file() {
        FileProvider provider =
                (resource instanceof MappedResource mapped ? mapped.getResource() : resource).as(FileProvider.class);
        return provider == null ? null : provider.getFile();
    }

    /** What the resource's archive records about it, or null if it comes from none. */
    public @Nullable ArchivedEntry origin() {
        return resource.as(ArchivedEntry.class);
    }

    /** The set's mode, or else the one in the resource's archive, where 0 means none unless {@code keepZero}. */
    public int mode(boolean keepZero) {
        if (set != null && (isFolder() ? set.hasDirModeBeenSet() : set.hasFileModeBeenSet())) {
            return isFolder() ? set.getDirMode() : set.getFileMode();
        }
        ArchivedEntry origin = origin();
        if (origin != null && (keepZero || origin.getMode() != 0)) {
            return origin.getMode();
        }
        return isFolder() ? ArchiveFileSet.DEFAULT_DIR_MODE : ArchiveFileSet.DEFAULT_FILE_MODE;
    }

    /** Fails if an archive is among its own members. */
    public static void refuseSelf(List<Member> members, File archive, String format) {
        for (Member member : members) {
            if (archive.equals(member.file())) {
                throw new BuildException("A " + format + " file cannot include itself");
            }
        }
    }
}
