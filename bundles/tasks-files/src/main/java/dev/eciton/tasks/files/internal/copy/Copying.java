package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.Project;
import dev.eciton.tasks.files.internal.Words;
import dev.eciton.types.Resource;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.ResourceCopier;
import dev.eciton.types.io.ResourceUtils;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Carries out the copies of a plan. */
record Copying(
        Problems problems,
        Supplier<ResourceCopier> copiers,
        boolean overwrite,
        boolean keepTimes,
        boolean parallel,
        int level) {
    /** As in Ant, filters are read only once there is something to copy. */
    ResourceCopier copier() {
        return copiers.get();
    }

    /** Copies files and other resources, on all cores where the order cannot matter. */
    void copy(List<Mapping> mappings, File destination) {
        int files = 0;
        for (Mapping mapping : mappings) {
            files += mapping.file() == null ? 0 : 1;
        }
        if (files > 0) {
            problems.task().log("Copying " + Words.count(files, "file") + " to " + destination);
        }
        if (files < mappings.size()) {
            problems.task().log("Copying " + Words.count(mappings.size() - files, "resource") + " to " + destination);
        }
        boolean independent = areIndependent(mappings);
        boolean bulk = independent && files == mappings.size();
        each(bulk ? FreshCopies.copy(mappings, this) : mappings, bulk, mapping -> {
            for (File target : mapping.targets()) {
                // Of several sources for one target, a later one counts only if it is newer than what was just written.
                if (independent
                        || overwrite
                        || ResourceUtils.isOutOfDate(
                                mapping.source(), new FileResource(problems.project(), target), 0)) {
                    copy(mapping, target);
                }
            }
        });
    }

    /** Copies to one target, and tells whether it did. */
    boolean copy(Mapping mapping, File target) {
        Resource source = mapping.source();
        File file = mapping.file();
        if (target.equals(file)) {
            problems.task().log("Skipping self-copy of " + file, level);
            return false;
        }
        problems.task().log("Copying " + (file == null ? source : file) + " to " + target, level);
        try {
            copier().copy(source, target);
            return true;
        } catch (IOException e) {
            problems.failed("Cannot copy " + source + " to " + target, e);
            return false;
        }
    }

    /** Works through mappings: in order, unless they are independent and no names are being listed. */
    void each(List<Mapping> mappings, boolean independent, Consumer<Mapping> work) {
        try {
            Bulk.forEach(
                    mappings,
                    parallel && independent && level != Project.MSG_INFO ? 16 : Integer.MAX_VALUE,
                    work::accept);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether no file is written twice, or both written and read. */
    static boolean areIndependent(List<Mapping> mappings) {
        Set<File> targets = new HashSet<>(mappings.size() * 2);
        for (Mapping mapping : mappings) {
            for (File target : mapping.targets()) {
                if (!targets.add(target)) {
                    return false;
                }
            }
        }
        for (Mapping mapping : mappings) {
            if (targets.contains(mapping.file())) {
                return false;
            }
        }
        return true;
    }

    /** Makes the folders of a plan that no file has led to, and logs that with a verb such as "Copied". */
    void createFolders(Plan plan, List<Mapping> folders, String verb) {
        int created = 0;
        for (Mapping folder : folders) {
            for (File target : folder.targets()) {
                try {
                    if (!problems.files().exists(target.toPath())) {
                        problems.files().createDirectories(target.toPath());
                        created++;
                    }
                } catch (IOException e) {
                    problems.task().log("Cannot make the folder " + target + ": " + Words.reason(e), Project.MSG_ERR);
                }
            }
        }
        if (created > 0) {
            problems.task()
                    .log(verb + " " + Words.count(folders.size(), "empty directory") + " to "
                            + Words.count(created, "empty directory") + " under " + plan.destination());
        }
    }

    /** Copies what a plan has, or of that what is out of date. */
    void run(Plan plan, long granularity, boolean emptyFolders) {
        List<Mapping> folders = emptyFolders ? plan.dueFolders() : List.of();
        copy(plan.due(granularity), plan.destination());
        createFolders(plan, folders, "Copied");
    }
}
