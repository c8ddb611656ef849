package dev.eciton.types.internal.runs;

import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import java.io.File;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What was made of a file at its first use. A later change of the file does not count, and gets a warning. */
public final class KeptFile<T> {
    private volatile @Nullable Kept<Content<T>> kept;
    private volatile boolean warned;

    private record Content<T>(File file, long length, long modified, T value) {}

    /** Gives the result for a file, and asks {@code reader} only if none is kept. */
    public T get(Project project, File file, Supplier<T> reader) {
        Content<T> known = Kept.valueOf(kept);
        project.getBuild().getRecorder().file(Recorder.Access.PROBED, file.toPath());
        if (known == null || !known.file().equals(file)) {
            known = new Content<>(file, file.length(), file.lastModified(), reader.get());
            kept = new Kept<>(project, known);
        } else if (!warned
                && file.exists()
                && (file.length() != known.length() || file.lastModified() != known.modified())) {
            warned = true;
            project.log(
                    file + " has changed since it was first read, but its first content still counts, as in Ant."
                            + " Declare the set again to have it read anew.",
                    Project.MSG_WARN);
        }
        return known.value();
    }
}
