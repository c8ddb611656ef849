package dev.eciton.tasks.java.internal.state;

import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileStamp;
import dev.eciton.types.state.StateFile;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The saved states of all tasks that write to one output folder. Each task has up to four files, named by its id. A
 * file is read again only when another process has replaced it. Without a folder for them, or where it cannot be
 * written, the states last as long as this object. Thread-safe, but states are read and changed only under the lock.
 */
public final class Ledger {
    private static final String STATE = ".state";
    private static final String OBSERVATIONS = ".seen";
    private static final String JOURNAL = ".journal";
    private static final String RECEIPTS = ".written";

    private final @Nullable Path folder;
    private final FolderLock lock;
    private final Map<String, Loaded<Entry>> entries = new ConcurrentHashMap<>();
    private final Map<String, Loaded<Observations>> observations = new ConcurrentHashMap<>();

    /**
     * One task's state.
     *
     * @param revision differs each time that the state is saved
     * @param owners each of its outputs, with the unit that it came of
     */
    public record Entry(String id, long revision, TaskState state, Map<String, Unit> owners) {}

    /** A value and the stamp of its file, which is null if it could not be saved. */
    private record Loaded<T>(@Nullable FileStamp stamp, T value) {}

    Ledger(@Nullable Path folder, FolderLock lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Waits until no other task or process works in the output folder. */
    public Closeable lock() throws IOException {
        return lock.acquire();
    }

    /** All states, by id. One that is damaged or of another version tells no more than its {@link Receipts}. */
    public Map<String, Entry> entries() {
        Map<String, Entry> found = new TreeMap<>();
        entries.forEach((id, loaded) -> {
            if (loaded.stamp() == null) {
                found.put(id, loaded.value());
            }
        });
        String[] names = folder == null ? null : folder.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            String id = name.substring(0, Math.max(0, name.lastIndexOf('.')));
            if ((name.endsWith(STATE) || name.endsWith(RECEIPTS)) && !found.containsKey(id)) {
                Entry entry = load(id, STATE, entries, in -> read(id, in));
                entry = entry != null ? entry : salvage(id);
                if (entry == null) {
                    remove(id);
                } else {
                    found.put(id, entry);
                }
            }
        }
        return found;
    }

    private @Nullable Entry salvage(String id) {
        try {
            TaskState state = Receipts.read(
                    Files.readAllBytes(Objects.requireNonNull(folder).resolve(id + RECEIPTS)));
            return state.units().isEmpty() ? null : new Entry(id, 0, state, state.owners());
        } catch (IOException none) {
            return null;
        }
    }

    /** Saves a task's state. If that fails, the state on disk is the old one or none, and either is safe. */
    public Entry save(String id, TaskState state) {
        Entry entry = new Entry(id, ThreadLocalRandom.current().nextLong(), state, state.owners());
        TaskIdentity identity = state.identity();
        store(id, STATE, entries, entry, out -> {
            out.writeLong(entry.revision());
            identity.selection().writeTo(out);
            identity.arguments().writeTo(out);
            identity.site().writeTo(out);
            identity.buildFile().writeTo(out);
            out.writeUTF(identity.invocation());
            out.write(new StateFormat(List.of()).write(state));
        });
        try {
            if (folder != null) {
                Files.write(folder.resolve(id + RECEIPTS), Receipts.of(state));
            }
        } catch (IOException unwritable) {
            delete(id + RECEIPTS);
        }
        return entry;
    }

    /** Keeps a copy of a file in the ledger's folder, and gives its place. Null if it cannot. */
    public @Nullable Path keepCopy(Path file, Digest content) {
        try {
            if (folder == null) {
                return null;
            }
            Path place = Files.createDirectories(folder.resolve("kept").resolve(content.toString()));
            return Files.copy(file, place.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException unwritable) {
            return null;
        }
    }

    private static Entry read(String id, DataInputStream in) throws IOException {
        long revision = in.readLong();
        TaskIdentity identity = new TaskIdentity(
                Digest.readFrom(in), Digest.readFrom(in), Site.readFrom(in), Digest.readFrom(in), in.readUTF());
        TaskState state = new StateFormat(List.of()).read(identity, in.readAllBytes());
        return new Entry(id, revision, state, state.owners());
    }

    public Observations observations(String id) {
        return Objects.requireNonNullElse(
                load(id, OBSERVATIONS, observations, in -> Observations.of(in.readAllBytes())), Observations.NONE);
    }

    public void save(String id, Observations seen) {
        store(id, OBSERVATIONS, observations, seen, out -> out.write(seen.toBytes()));
    }

    /** Notes the files that a task is about to make, so that they are known as its own if it is killed. */
    public void begin(String id, List<String> files) {
        store(id, JOURNAL, new HashMap<>(), files, out -> {
            Encoder encoder = new Encoder();
            encoder.texts(files);
            out.write(encoder.toByteArray());
        });
    }

    /** The files of a {@link #begin} that had no {@link #end}. */
    public List<String> unfinished(String id) {
        List<String> files = load(id, JOURNAL, new HashMap<>(), in -> new Decoder(in.readAllBytes()).texts());
        return files == null ? new ArrayList<>() : files;
    }

    public void end(String id) {
        delete(id + JOURNAL);
    }

    /** Forgets a task. */
    public void remove(String id) {
        entries.remove(id);
        observations.remove(id);
        for (String suffix : List.of(RECEIPTS, STATE, OBSERVATIONS, JOURNAL)) {
            delete(id + suffix);
        }
    }

    private boolean delete(String name) {
        return folder != null && folder.resolve(name).toFile().delete();
    }

    private <T> @Nullable T load(String id, String suffix, Map<String, Loaded<T>> known, StateFile.Reader<T> reader) {
        Loaded<T> before = known.get(id);
        if (before != null && before.stamp() == null) {
            return before.value();
        }
        FileStamp stamp = folder == null ? null : stamp(folder.resolve(id + suffix));
        if (folder == null || stamp == null) {
            return null;
        }
        if (before != null && stamp.equals(before.stamp())) {
            return before.value();
        }
        T value = new StateFile(folder.resolve(id + suffix), StateFormat.VERSION)
                .load(reader)
                .orElse(null);
        if (value != null) {
            known.put(id, new Loaded<>(stamp, value));
        }
        return value;
    }

    private <T> void store(String id, String suffix, Map<String, Loaded<T>> known, T value, StateFile.Writer writer) {
        FileStamp stamp = null;
        if (folder != null) {
            Path file = folder.resolve(id + suffix);
            try {
                new StateFile(file, StateFormat.VERSION).save(writer);
                stamp = stamp(file);
            } catch (IOException unwritable) {
                delete(id + suffix);
            }
        }
        known.put(id, new Loaded<>(stamp, value));
    }

    private static @Nullable FileStamp stamp(Path file) {
        try {
            return Files.isRegularFile(file) ? FileStamp.of(file) : null;
        } catch (IOException gone) {
            return null;
        }
    }
}
