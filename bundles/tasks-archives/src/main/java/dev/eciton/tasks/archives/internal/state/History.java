package dev.eciton.tasks.archives.internal.state;

import dev.eciton.api.Build;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.FileStamp;
import dev.eciton.types.state.StateFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What one run of a task knows about the archive that it finds. With {@code --timestamps} that is nothing. */
public final class History {
    private static final int VERSION = 1;

    private final Task task;
    private final Path archive;
    private final FileAccess files;
    private final boolean timesOnly;
    private final @Nullable StateFile file;
    private final ArchiveState state;
    private final @Nullable FileStamp found;
    private final boolean current;
    private final @Nullable Location earlierWriter;

    /** The element that last made each archive anew in this build. */
    private static final class Writers {
        final Map<Path, Location> elements = new ConcurrentHashMap<>();
    }

    public History(Task task, File dest) {
        Build build = task.getProject().getBuild();
        this.task = task;
        archive = dest.getAbsoluteFile().toPath();
        files = FileAccess.of(task.getProject());
        timesOnly = build.getOption("timestamps").isPresent();
        file = timesOnly
                ? null
                : StateFile.of(build, "archives", archive.toString(), VERSION).orElse(null);
        FileStamp stamp = file == null ? null : stamp();
        state = file == null || stamp == null
                ? ArchiveState.NONE
                : file.load(ArchiveState::readFrom).orElse(ArchiveState.NONE);
        current = stamp != null && stamp.equals(state.archive());
        found = stamp;
        earlierWriter = writers().get(archive);
    }

    private @Nullable FileStamp stamp() {
        try {
            return FileStamp.of(files.probed(archive));
        } catch (IOException missing) {
            return null;
        }
    }

    private Map<Path, Location> writers() {
        return task.getProject().getBuild().getState(Writers.class, Writers::new).elements;
    }

    public boolean isTimesOnly() {
        return timesOnly;
    }

    /** What was saved, if anything. It may describe an archive that has been changed since. */
    public ArchiveState state() {
        return state;
    }

    /** Whether the archive is the one that the state describes. */
    public boolean isCurrent() {
        return current;
    }

    /** Why the state is not current. */
    public String doubt() {
        return state.archive() == null
                ? "nothing is saved about how it was made"
                : "it has been changed since it was made";
    }

    /** The archive's stamp before anything was read from it. */
    public @Nullable FileStamp found() {
        return found;
    }

    /**
     * Whether another element of this build made the archive, from inputs that are still as they were. Then nothing is
     * stale, and a clean Ant build keeps that element's archive unless times speak against it.
     */
    public boolean isAnotherElements() {
        return current
                && earlierWriter != null
                && !earlierWriter.equals(task.getLocation())
                && state.inputs().values().stream()
                        .allMatch(input -> input.source().isUntouched(files));
    }

    /** Warns that the task leaves {@linkplain #isAnotherElements such an archive}, although it asks for another. */
    public void warnOfAnotherElements(String difference) {
        Location other = Objects.requireNonNull(earlierWriter);
        task.log(
                "Warning: " + archive + " stays as " + other.getFileName() + ":" + other.getLineNumber()
                        + " made it, since no input is newer, although " + difference
                        + ". Delete it first to get this task's archive.",
                Project.MSG_WARN);
        explain("is left alone: another element of this build made it, and no input is newer");
    }

    /** Notes that the archive is what this task would make anew. */
    public void claim() {
        writers().put(archive, task.getLocation());
    }

    /**
     * Removes an archive that has no inputs left, if it is as it was made: a clean build would not have it. One that
     * another element of this build made stays, since it may hold the only copy of its inputs.
     */
    public void removeObsolete() throws IOException {
        boolean own = earlierWriter == null || earlierWriter.equals(task.getLocation());
        if (current && own && !state.inputs().isEmpty()) {
            task.log("Removing " + archive + ", which has no inputs left.");
            explain("is removed: all of its inputs are gone");
            files.delete(archive);
        } else {
            explain("is not written: there is nothing to put in it");
        }
    }

    /** Says what becomes of the archive, in words that follow its name. */
    public void explain(String what) {
        task.getProject().getBuild().getRecorder().explain(archive.getFileName() + " " + what);
    }

    /** State that cannot be saved costs the next build some work, and nothing else. */
    public void save(ArchiveState next) {
        if (file != null && next.archive() != null) {
            try {
                file.save(next::writeTo);
            } catch (IOException e) {
                task.log("Cannot save how " + archive + " was made: " + e, Project.MSG_VERBOSE);
            }
        }
    }
}
