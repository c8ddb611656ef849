package dev.eciton.tasks.archives.internal.state;

import dev.eciton.api.Project;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.ArchivedEntry;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.state.FileStamp;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the sources of one archive's members. Each counts as read, even where its stamp spares reading it. */
public final class Sources {
    private final FileAccess files;
    private final long start = System.currentTimeMillis();
    private final Map<File, Source> archives = new HashMap<>();

    public Sources(Project project) {
        files = FileAccess.of(project);
    }

    /** Call it before the content is read. */
    public Source of(Member member) {
        Resource resource = member.unmapped();
        if (member.isFolder()) {
            return Source.NONE;
        }
        if (resource instanceof ArchivedEntry entry) {
            File file = plainFile(entry.getArchive());
            Source archive = file == null ? Source.NONE : archives.computeIfAbsent(file, this::of);
            return new Source(archive.file(), resource.getName(), archive.stamp(), archive.settled());
        }
        File file = plainFile(resource);
        return file == null ? Source.NONE : of(file);
    }

    /** Where a folder comes from. That tells only whether it is gone. */
    public Source ofFolder(Member folder) {
        File file =
                plainFile(folder.unmapped() instanceof ArchivedEntry entry ? entry.getArchive() : folder.unmapped());
        return file == null ? Source.NONE : new Source(file.getAbsolutePath(), "", null, false);
    }

    /** A subclass may give other content than its file has. */
    private static @Nullable File plainFile(Resource resource) {
        return resource.getClass() == FileResource.class ? ((FileResource) resource).getFile() : null;
    }

    private Source of(File file) {
        String name = file.getAbsolutePath();
        try {
            FileStamp stamp = FileStamp.of(files.read(file.toPath()));
            // Pipes and the files of /proc have the size 0, whatever they hold.
            return new Source(name, "", stamp, stamp.size() > 0 && stamp.isSettled(start));
        } catch (IOException | InvalidPathException e) {
            return new Source(name, "", null, false);
        }
    }

    /** Whether the content can be read to compare it, and then again to store it. That of a pipe cannot. */
    public static boolean canReread(Member member) {
        File file = member.file();
        return file == null || member.resource().getSize() > 0 || file.isFile();
    }
}
