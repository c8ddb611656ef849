package dev.eciton.cache.internal.block;

import dev.eciton.api.Project;
import dev.eciton.cache.internal.key.Input;
import dev.eciton.cache.internal.key.NotStorableException;
import dev.eciton.cache.internal.key.Trees;
import dev.eciton.cache.internal.key.Variant;
import dev.eciton.cache.internal.store.OutputFile;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import dev.eciton.types.state.FileStamp;
import dev.eciton.types.state.StateFile;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Which files among the outputs of a {@code <cached>} are its own. Its tasks may be opaque, so that is seen by looking
 * before and after. A file is its own if it made the file in a run that the cache holds, so that the file can be
 * made again, and nothing has changed it since.
 */
final class Ownership {
    private static final int VERSION = 3;

    /** Stands for a folder, which counts only by being there. */
    private static final FileStamp THERE = new FileStamp(-1, 0, 0, 0);

    private final Project project;
    private final Optional<StateFile> state;
    private final List<Path> locations;
    private final Set<Path> inputs;
    private final Set<Path> ofOthers;
    private final Map<String, String> properties;
    private final Map<Path, Digest> owned = new HashMap<>();
    private final Set<Path> ownedAtFirst = new HashSet<>();
    private final Set<Path> made = new HashSet<>();

    /** The properties that the last run used. With other values, the same element stands for other work. */
    private final Map<String, Digest> conditions = new HashMap<>();

    private @Nullable Set<Path> neighbours;
    private Map<Path, FileStamp> before = Map.of();
    private final Set<Path> changed = new HashSet<>();
    private final Map<Path, Input.Kind> untouched = new HashMap<>();
    private @Nullable IOException problem;

    Ownership(
            Project project,
            Digest identity,
            List<Path> locations,
            Set<Path> inputs,
            Set<Path> ofOthers,
            Map<String, String> properties) {
        this.project = project;
        this.state = StateFile.of(project.getBuild(), "cached", identity.toString(), VERSION);
        this.locations = locations;
        this.inputs = inputs;
        this.ofOthers = ofOthers;
        this.properties = properties;
        state.flatMap(file -> file.load(Ownership::read))
                .filter(last -> last.conditions().entrySet().stream()
                        .allMatch(each -> each.getValue().equals(valueOf(each.getKey()))))
                .ifPresent(last -> {
                    owned.putAll(last.files());
                    ownedAtFirst.addAll(last.files().keySet());
                    conditions.putAll(last.conditions());
                });
    }

    private record Last(Map<Path, Digest> files, Map<String, Digest> conditions) {}

    private Digest valueOf(String property) {
        return Digest.builder().add(properties.get(property)).build();
    }

    private boolean isInput(Path file) {
        for (Path each = file; each != null; each = each.getParent()) {
            if (inputs.contains(each)) {
                return true;
            }
        }
        return false;
    }

    /** Deletes the files of the last run but for some, so that the result is that of a clean build. */
    void makeWayFor(Collection<Path> kept) throws IOException {
        Set<Path> keep = Set.copyOf(kept);
        for (Path file : List.copyOf(owned.keySet())) {
            if (!keep.contains(file)) {
                if (isStillOwn(file)) {
                    FileAccess.of(project).delete(file);
                }
                owned.remove(file);
            }
        }
        before = look();
        neighbours = null;
    }

    /** Deletes the files of the last run, and notes what is left. */
    void beforeRun() throws IOException {
        makeWayFor(List.of());
        neighbours = filesIn(before);
        awaitClock();
    }

    private boolean isStillOwn(Path file) throws IOException {
        Digest content = owned.get(file);
        return content != null && !isInput(file) && !ofOthers.contains(file) && content.equals(contentOf(file));
    }

    /** The files among the outputs that the tasks find there, or would if they ran now. */
    Set<Path> neighbours() throws IOException {
        if (neighbours == null) {
            Set<Path> found = new HashSet<>();
            for (Path file : filesIn(look())) {
                if (!isStillOwn(file)) {
                    found.add(file);
                }
            }
            neighbours = found;
        }
        return neighbours;
    }

    private static Set<Path> filesIn(Map<Path, FileStamp> stamps) {
        Set<Path> files = new HashSet<>(stamps.keySet());
        files.removeIf(file -> THERE.equals(stamps.get(file)));
        return files;
    }

    /** A file that is written again within the clock's resolution would look untouched. */
    private void awaitClock() {
        long deadline = System.currentTimeMillis() + TimeUnit.SECONDS.toMillis(3);
        for (FileStamp stamp : before.values()) {
            while (!stamp.isSettled(System.currentTimeMillis()) && System.currentTimeMillis() < deadline) {
                Bulk.checkInterrupted();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
            }
        }
    }

    /** Takes note of what has been written since {@link #makeWayFor}. */
    void settle() {
        changed.clear();
        untouched.clear();
        made.clear();
        try {
            Map<Path, FileStamp> after = look();
            Set<Path> filled = new HashSet<>();
            after.keySet().forEach(file -> filled.add(file.resolve("..").normalize()));
            for (Map.Entry<Path, FileStamp> each : after.entrySet()) {
                Path file = each.getKey();
                if (!each.getValue().equals(before.get(file))) {
                    changed.add(file);
                    if (!each.getValue().equals(THERE) && (!before.containsKey(file) || owned.containsKey(file))) {
                        made.add(file);
                    }
                } else if (!filled.contains(file)) {
                    boolean byContent = !each.getValue().equals(THERE) && !ofOthers.contains(file);
                    untouched.put(file, byContent ? Input.Kind.CONTENT : Input.Kind.EXISTENCE);
                }
            }
            if (!before.keySet().stream().allMatch(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))) {
                throw new NotStorableException("its tasks deleted files that they had not made");
            }
        } catch (IOException e) {
            problem = e;
        }
    }

    /** Takes the new files for its own, now that the cache holds them. */
    void claim(Variant variant, List<OutputFile> result) throws IOException {
        for (OutputFile file : result) {
            file.place(locations)
                    .filter(made::remove)
                    .ifPresent(place -> owned.put(place, file.blob().digest()));
        }
        conditions.clear();
        variant.inputs().stream()
                .filter(input -> input.kind() == Input.Kind.PROPERTY)
                .forEach(input -> conditions.put(input.name(), valueOf(input.name())));
        save();
    }

    /** After a run that the cache does not hold, keeps only the files that were its own before. */
    void keepRemade() throws IOException {
        for (Path file : made) {
            Digest content = ownedAtFirst.contains(file) ? contentOf(file) : null;
            if (content != null) {
                owned.put(file, content);
            }
        }
        if (!ownedAtFirst.isEmpty()) {
            save();
        }
    }

    private void save() throws IOException {
        if (state.isPresent()) {
            state.get().save(this::write);
        }
    }

    boolean wasThere(Path file) {
        return before.containsKey(file) && !THERE.equals(before.get(file));
    }

    Set<Path> changed() throws IOException {
        if (problem != null) {
            throw problem;
        }
        return changed;
    }

    Map<Path, Input.Kind> untouched() {
        return untouched;
    }

    private @Nullable Digest contentOf(Path file) throws IOException {
        if (Files.isSymbolicLink(file)) {
            return Digest.of(Files.readSymbolicLink(file).toString());
        }
        return Files.isRegularFile(file)
                ? FileDigests.of(project.getBuild())
                        .digest(FileAccess.of(project).read(file))
                : null;
    }

    private Map<Path, FileStamp> look() throws IOException {
        Map<Path, FileStamp> stamps = new HashMap<>();
        for (Path location : locations) {
            look(FileAccess.of(project).probed(location), true, stamps);
        }
        return stamps;
    }

    private void look(Path file, boolean top, Map<Path, FileStamp> stamps) throws IOException {
        if (Files.isSymbolicLink(file) && !(top && Files.isDirectory(file))) {
            long time =
                    Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS).to(TimeUnit.NANOSECONDS);
            stamps.put(file, new FileStamp(Files.readSymbolicLink(file).hashCode(), time, time, 0));
        } else if (Files.isDirectory(file)) {
            stamps.put(file, THERE);
            for (Path entry : FileAccess.of(project).list(file)) {
                if (!Trees.isUnfinished(entry)) {
                    look(entry, false, stamps);
                }
            }
        } else if (Files.exists(file)) {
            stamps.put(file, FileStamp.of(file));
        }
    }

    private void write(DataOutputStream out) throws IOException {
        out.writeInt(owned.size());
        for (Map.Entry<Path, Digest> each : owned.entrySet()) {
            out.writeUTF(each.getKey().toString());
            each.getValue().writeTo(out);
        }
        out.writeInt(conditions.size());
        for (Map.Entry<String, Digest> each : conditions.entrySet()) {
            out.writeUTF(each.getKey());
            each.getValue().writeTo(out);
        }
    }

    private static Last read(DataInputStream in) throws IOException {
        Map<Path, Digest> files = new HashMap<>();
        for (int i = in.readInt(); i > 0; i--) {
            files.put(Path.of(in.readUTF()), Digest.readFrom(in));
        }
        Map<String, Digest> conditions = new HashMap<>();
        for (int i = in.readInt(); i > 0; i--) {
            conditions.put(in.readUTF(), Digest.readFrom(in));
        }
        return new Last(files, conditions);
    }
}
