package dev.eciton.tasks.archives.internal.unpack;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Streams;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.mappers.FileNameMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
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
    private final Enclosure enclosure;

    Extraction(Task task, File dest, Rules rules) throws IOException {
        this.task = task;
        this.dest = dest;
        this.rules = rules;
        this.enclosure = new Enclosure(dest.toPath());
    }

    /**
     * Applies the rules to an entry. A folder is made at once; a link counts as a plain file, as in Ant.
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
                    "skipping " + name + " as its target " + target + " is outside of " + dest + ".", Project.MSG_WARN);
        } else if (!rules.overwrite() && Files.exists(target) && target.toFile().lastModified() >= time) {
            task.log("Skipping " + target + " as it is up-to-date", Project.MSG_DEBUG);
        } else {
            task.log("expanding " + name + " to " + target, Project.MSG_VERBOSE);
            if (!folder) {
                return target;
            }
            makeFolder(target, time);
        }
        return null;
    }

    private void makeFolder(Path target, long time) throws IOException {
        if (!Files.isDirectory(target)) {
            Files.createDirectories(target);
            Files.setLastModifiedTime(target, FileTime.fromMillis(time));
            task.getProject().getBuild().fileWritten(target);
        }
    }

    /** Any thread may call this. */
    void write(Path target, long time, InputStream content) throws IOException {
        try (FileReplacement file = FileReplacement.open(task.getProject(), target, false)) {
            Streams.copy(content, file.stream());
            file.setLastModified(time);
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
