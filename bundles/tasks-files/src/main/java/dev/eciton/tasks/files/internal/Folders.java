package dev.eciton.tasks.files.internal;

import dev.eciton.api.Project;
import dev.eciton.types.io.FileAccess;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Makes and compares folders. */
public final class Folders {
    private Folders() {}

    /** Makes a folder and its parents, unless it or a link to one is there. */
    public static void create(Project project, @Nullable Path folder) throws IOException {
        if (folder != null) {
            FileAccess.of(project).createDirectories(folder);
        }
    }

    /** Whether one of two paths lies in the other, by their names. */
    public static boolean overlap(Path one, Path other) {
        return one.startsWith(other) || other.startsWith(one);
    }
}
