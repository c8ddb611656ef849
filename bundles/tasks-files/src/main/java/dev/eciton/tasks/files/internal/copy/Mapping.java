package dev.eciton.tasks.files.internal.copy;

import dev.eciton.types.Resource;
import dev.eciton.types.resources.FileProvider;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A source and the files that it becomes. There is at least one. */
record Mapping(Resource source, List<File> targets) {
    /** The source's file, or null if it is none. */
    @Nullable
    File file() {
        FileProvider provider = source.as(FileProvider.class);
        return provider == null ? null : provider.getFile();
    }
}
