package dev.eciton.tasks.archives.internal.state;

import dev.eciton.api.Build;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.FileStamp;
import dev.eciton.types.state.StateFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What one run of a task knows about the archive that it finds. With {@code --timestamps} that is nothing. */
public final class History {
    private static final int VERSION = 2;

    private final Task task;
    private final Path archive;
    private final FileAccess files;
    private final boolean timesOnly;
    private final @Nullable StateFile file;
    private final ArchiveState state;
    private final @Nullable FileStamp found;
    private final boolean current;
    private final @Nullable Location earlierWriter;

    private String maker;

    /** The state, and the build file and target of the task that last made the archive anew. */
    private record Saved(String maker, ArchiveState state) {}

    /** What this build has done to each archive. */
    private static final class Writers {
        /** The element that last made it anew. */
        final Map<Path, Location> elements = new ConcurrentHashMap<>();

        /** The entries that it took over from others then. */
        final Map<Path, Set<String>> carried = new ConcurrentHashMap<>();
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
        Saved none = new Saved("", ArchiveState.NONE);
        Saved saved = file == null || stamp == null
                ? none
                : file.load(in -> new Saved(in.readUTF(), ArchiveState.readFrom(in)))
                        .orElse(none);
        maker = saved.maker();
        state = saved.state();
        current = stamp != null && stamp.equals(state.archive());
        found = stamp;
        earlierWriter = writers().elements.get(archive);
    }

    private @Nullable FileStamp stamp() {
        try {
            return FileStamp.of(files.probed(archive));
        } catch (IOException missing) {
            return null;
        }
    }

    private Writers writers() {
        return task.getProject().getBuild().getState(Writers.class, Writers::new);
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

    /** Whether a task of this build has made the archive anew, or found it to be what it would make. */
    public boolean isOfThisBuild() {
        return earlierWriter != null && state.archive() != null;
    }

    /**
     * Whether times decide, as in a clean Ant build. They do for an archive of this build that cannot be stale, and
     * that another element made or has changed since; and for one that a task would only empty.
     *
     * @param inputs the keys of what the task would put in, or none if it has no members
     */
    public boolean isLeftToTimes(Set<String> inputs) {
        if (!isOfThisBuild() || inputs.isEmpty()) {
            return isOfThisBuild();
        }
        boolean anothers = !task.getLocation().equals(earlierWriter)
                || (!current && inputs.equals(state.inputs().keySet()));
        return anothers
                && state.inputs().values().stream()
                        .allMatch(input -> input.source().isUntouched(files));
    }

    /** Says that the task {@linkplain #isLeftToTimes leaves} the archive, and warns if another element made it. */
    public void leave(String difference) {
        Location other = Objects.requireNonNull(earlierWriter);
        if (!other.equals(task.getLocation())) {
            task.log(
                    "Warning: " + archive + " stays as " + other.getFileName() + ":" + other.getLineNumber()
                            + " made it, since no input is newer, although " + difference
                            + ". Delete it first to get this task's archive.",
                    Project.MSG_WARN);
        }
        explain("is left alone: this build has made it already, and no input is newer");
    }

    /** Notes that the archive is what this task would make anew. */
    public void claim() {
        writers().elements.put(archive, task.getLocation());
        maker = ownName();
    }

    /** Lines move with each edit of a build file, so a task is known again by its target. */
    private String ownName() {
        Target target = task.getOwningTarget();
        return task.getLocation().getFileName() + "#" + (target == null ? "" : target.getName());
    }

    /** Notes the entries of others that the task has kept in making the archive anew. */
    public void carry(Collection<String> keys) {
        writers()
                .carried
                .computeIfAbsent(archive, key -> ConcurrentHashMap.newKeySet())
                .addAll(keys);
    }

    /** Whether an entry was {@linkplain #carry carried}. An update stores it again, once, as in a clean build. */
    public boolean takeCarried(String key) {
        Set<String> keys = writers().carried.get(archive);
        return keys != null && keys.remove(key);
    }

    /** Whether an earlier build's run of this task made the archive from some inputs, and no other tool changed it. */
    public boolean isOwnLeftover() {
        return current
                && earlierWriter == null
                && maker.equals(ownName())
                && !state.inputs().isEmpty();
    }

    /** For a task with no inputs: removes {@linkplain #isOwnLeftover its leftover}, which a clean build lacks. */
    public void removeObsolete() throws IOException {
        if (isOwnLeftover()) {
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
                file.save(out -> {
                    out.writeUTF(maker);
                    next.writeTo(out);
                });
            } catch (IOException e) {
                task.log("Cannot save how " + archive + " was made: " + e, Project.MSG_VERBOSE);
            }
        }
    }
}
