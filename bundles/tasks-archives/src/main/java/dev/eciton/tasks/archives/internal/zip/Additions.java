package dev.eciton.tasks.archives.internal.zip;

import dev.eciton.api.Task;
import dev.eciton.tasks.archives.internal.Member;
import dev.eciton.tasks.archives.internal.format.ZipReader;
import dev.eciton.tasks.archives.internal.state.ArchiveState;
import dev.eciton.tasks.archives.internal.state.History;
import dev.eciton.tasks.archives.internal.state.Input;
import dev.eciton.tasks.archives.internal.state.Source;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Tells the entries that updates and other programs have put in a task's archive from inputs that the task has lost. */
final class Additions {
    private final Task task;
    private final OldArchive old;
    private final History history;
    private final ArchiveState state;
    private final FileAccess files;

    /** A folder whose files become the entries below a prefix. */
    private record Root(String prefix, File folder) {}

    Additions(Task task, OldArchive old, History history) {
        this.task = task;
        this.old = old;
        this.history = history;
        this.state = history.state();
        this.files = FileAccess.of(task.getProject());
    }

    /** The entries of others, by key. A planned one is among them if an update has replaced it from another file. */
    Map<String, Input> beside(Map<String, ZipPlan.Entry> planned, Map<String, Source> sources) {
        Map<String, Input> additions = new LinkedHashMap<>();
        if (history.isCurrent() ? state.additions().isEmpty() : !isOnlyAddedTo()) {
            return additions;
        }
        Set<Root> roots = history.isCurrent() ? Set.of() : roots(planned, sources);
        old.entries().forEach((key, entry) -> {
            Input added = state.additions().get(key);
            Source own = sources.get(key);
            if (state.inputs().containsKey(key)) {
                return;
            }
            if (added != null && Comparison.describes(added, entry)) {
                boolean replaces = own != null
                        && added.source().stamp() != null
                        && !added.source().isAt(own);
                if ((replaces || !planned.containsKey(key))
                        && (history.isOfThisBuild() || !added.source().isGone(files))) {
                    additions.put(key, added);
                }
            } else if (!history.isCurrent()
                    && !planned.containsKey(key)
                    && (history.isOfThisBuild() || !mayHaveBeenInput(entry.name(), roots))) {
                additions.put(key, Comparison.inputOf(Source.NONE, entry.crc()));
            }
        });
        return additions;
    }

    /** Whether the archive still holds all that the task put in. */
    private boolean isOnlyAddedTo() {
        return !state.inputs().isEmpty()
                && state.inputs().entrySet().stream().allMatch(input -> {
                    ZipReader.Entry entry = old.entries().get(input.getKey());
                    return entry != null && Comparison.describes(input.getValue(), entry);
                });
    }

    private static Set<Root> roots(Map<String, ZipPlan.Entry> planned, Map<String, Source> sources) {
        Set<Root> roots = new HashSet<>();
        planned.forEach((key, entry) -> {
            Member member = entry.member();
            Source source = sources.get(key);
            if (member != null
                    && member.resource() instanceof FileResource file
                    && file.getBaseDir() != null
                    && member.name().endsWith(file.getName())) {
                roots.add(new Root(
                        member.name()
                                .substring(
                                        0,
                                        member.name().length() - file.getName().length()),
                        file.getBaseDir()));
            } else if (source != null && !source.file().isEmpty()) {
                roots.add(new Root("", new File(source.file()).getParentFile()));
            }
        });
        return roots;
    }

    /**
     * Whether Ant may have run this very task in between, with one more input. Then that file is still there, or its
     * folder or the build file has changed since.
     */
    private boolean mayHaveBeenInput(String name, Set<Root> roots) {
        for (Root root : roots) {
            if (name.startsWith(root.prefix())) {
                File file = new File(root.folder(), name.substring(root.prefix().length()));
                File nearest = file;
                while (nearest != null && !files.exists(nearest.toPath())) {
                    nearest = nearest.getParentFile();
                }
                if (nearest == null || nearest.equals(file) || nearest.lastModified() >= old.written()) {
                    return true;
                }
            }
        }
        String buildFile = task.getLocation().getFileName();
        return buildFile == null
                || files.probed(new File(buildFile).toPath()).toFile().lastModified() >= old.written();
    }
}
