package dev.eciton.tasks.archives.internal.unpack;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Streams;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.mappers.FileNameMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the entries of archives below one folder. */
final class Extraction {
    /**
     * Which entries are written, and where.
     *
     * @param mayEscape whether entries may land outside the folder; if null, only absolute names that are kept may
     */
    record Rules(
            Predicate<String> selection,
            @Nullable FileNameMapper mapper,
            boolean overwrite,
            boolean stripAbsolute,
            @Nullable Boolean mayEscape) {}

    private final Task task;
    private final File dest;
    private final Rules rules;
    private final FileAccess files;
    private final Enclosure enclosure;
    /** The times of the files that have been placed, which may not be written yet. */
    private final Map<Path, Long> placed = new HashMap<>();

    private final Set<Path> folders = new HashSet<>();
    private int upToDate;

    Extraction(Task task, File dest, Rules rules) throws IOException {
        this.task = task;
        this.dest = dest;
        this.rules = rules;
        this.files = FileAccess.of(task.getProject());
        this.enclosure = new Enclosure(dest.toPath(), files);
    }

    /**
     * Applies the rules to an entry. Folders are made at once; a link counts as a plain file, as in Ant.
     *
     * @return where to {@linkplain #write write} the entry, or null if there is nothing to write
     */
    @Nullable
    Path place(String storedName, boolean folder, long time) throws IOException {
        Bulk.checkInterrupted();
        boolean absolute = storedName.startsWith("/") || storedName.startsWith("\\");
        String name = storedName;
        if (absolute && rules.stripAbsolute()) {
            task.log("stripped absolute path spec from " + storedName, Project.MSG_VERBOSE);
            name = withoutLeadingSlashes(storedName);
        }
        if (!rules.selection().test(name)) {
            return null;
        }
        String[] mapped = rules.mapper() == null ? null : rules.mapper().mapFileName(name);
        Path target = FileUtils.resolveFile(dest, mapped == null || mapped.length == 0 ? name : mapped[0])
                .toPath();
        boolean mayEscape = Objects.requireNonNullElse(rules.mayEscape(), absolute && !rules.stripAbsolute());
        if (!mayEscape && !enclosure.contains(target)) {
            task.log(
                    "Warning: " + name + " is not unpacked, as " + target + " is outside of " + dest
                            + ". Set allowFilesToEscapeDest to allow that.",
                    Project.MSG_WARN);
        } else if (!rules.overwrite() && timeOf(target) >= time) {
            upToDate++;
        } else {
            task.log("expanding " + name + " to " + target, Project.MSG_VERBOSE);
            if (!folder) {
                return placeFile(target, time);
            }
            placeFolder(target, time);
        }
        return null;
    }

    String summary() {
        return "unpacked " + placed.size() + " files, and left " + upToDate + " that are no older than their entries";
    }

    private long timeOf(Path target) {
        Long time = placed.get(target);
        return time != null ? time : files.exists(target) ? target.toFile().lastModified() : Long.MIN_VALUE;
    }

    /** As in Ant, a file in a folder's place is no error, and gets the entry's time. */
    private void placeFolder(Path target, long time) throws IOException {
        Path obstacle = makeFolder(target);
        if (obstacle != null) {
            task.log(
                    "Warning: the folder " + target + " is not made, as " + obstacle + " is a file.", Project.MSG_WARN);
        }
        if (!placed.containsKey(target)
                && files.exists(target)
                && !files.written(target).toFile().setLastModified(Math.max(time, 0))) {
            task.log("Cannot set the time of " + target, Project.MSG_VERBOSE);
        }
        placed.replace(target, time);
    }

    private Path placeFile(Path target, long time) throws IOException {
        Path obstacle = makeFolder(Objects.requireNonNullElse(target.getParent(), target));
        if (obstacle != null) {
            throw new IOException(target + " needs a folder where the file " + obstacle + " is");
        }
        placed.put(target, time);
        return target;
    }

    /** The time for a file that has been placed. A later entry may have changed it. */
    private long timeFor(Path target) {
        return Objects.requireNonNull(placed.get(target));
    }

    /** Gives the file that stands in the way, or null. */
    private @Nullable Path makeFolder(Path folder) throws IOException {
        if (folders.contains(folder)) {
            return null;
        }
        for (Path each = folder;
                each != null && !folders.contains(each) && !files.isDirectory(each);
                each = each.getParent()) {
            if (placed.containsKey(each) || Files.exists(each, LinkOption.NOFOLLOW_LINKS)) {
                return each;
            }
        }
        files.createDirectories(folder);
        folders.add(folder);
        return null;
    }

    /** Any thread may call this while no entry is being placed. */
    void write(Path target, InputStream content) throws IOException {
        try (FileReplacement file = FileReplacement.open(task.getProject(), target, false)) {
            Streams.copy(content, file.stream());
            file.setLastModified(timeFor(target));
            file.commit();
        }
    }

    private static String withoutLeadingSlashes(String name) {
        int start = 0;
        while (start < name.length() && (name.charAt(start) == '/' || name.charAt(start) == '\\')) {
            start++;
        }
        return name.substring(start);
    }
}
