package dev.eciton.tasks.core.internal;

import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.resources.AppendableResource;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;

/** Writes bytes, so that a file has either its old content or all of the new. */
public final class Output {
    private Output() {}

    /**
     * Writes to a file, or to the one that a link leads to. Its folder is made if need be.
     *
     * @param force whether to write to a read-only file
     */
    public static void write(Project project, File file, byte[] content, boolean append, boolean force) {
        write(project, file, content, append, force, true);
    }

    private static void write(
            Project project, File file, byte[] content, boolean append, boolean force, boolean followLink) {
        try (FileReplacement replacement = append
                ? FileReplacement.append(project, file.toPath(), force)
                : followLink
                        ? FileReplacement.open(project, file.toPath(), force)
                        : FileReplacement.openNoFollow(project, file.toPath(), force)) {
            replacement.stream().write(content);
            replacement.commit();
        } catch (IOException e) {
            throw IoErrors.of("write", file, e);
        }
    }

    /** As for a file, for any resource that can be written. As in Ant, a new file takes the place of a link here. */
    public static void write(Project project, Resource target, byte[] content, boolean append, boolean force) {
        FileProvider file = target.as(FileProvider.class);
        if (file != null) {
            write(project, file.getFile(), content, append, force, false);
            return;
        }
        AppendableResource appendable = append ? target.as(AppendableResource.class) : null;
        try (OutputStream out = appendable != null ? appendable.getAppendOutputStream() : target.getOutputStream()) {
            out.write(content);
        } catch (IOException e) {
            throw IoErrors.of("write", target, e);
        }
    }
}
